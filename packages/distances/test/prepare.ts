import { createContext, toCondensed, toTable } from '@clustercert/core';

export const context = createContext({ threads: 1 });

/** A method's distances over some rows. */
export const prepare = async (method, rows) => method.prepare(toTable(rows), context);

/** Every pair of some distances in the order of R's `dist`, by `between` alone. */
export const pairsOf = async ({ size, between }) => [...(await toCondensed({ size, between }, context, ''))];

/** Every pair of some rows under a method. */
export const pairs = async (method, rows) => pairsOf(await prepare(method, rows));

/** Rows of one value each. */
export const column = (...cells) => cells.map((cell) => [cell]);
