import { quote, quoteList } from '@clustercert/core';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { HeldRow } from '../rows/row.js';
import type { Frame } from '../table/frame.js';
import { namesId, namesRowNames, suggestsId } from '../table/names.js';
import { namesLabels } from './list.js';

/** Where each of the data's ids stands. */
export type Positions = ReadonlyMap<string, number>;

/** The column that holds the data's ids, or that is meant to. Undefined if the rows go by position. */
export function findIds(
  body: readonly HeldRow[],
  frame: Frame,
  labels: number | undefined,
  known: Positions,
  numbered: boolean,
): number | undefined {
  const free = Array.from({ length: frame.width }, (_, at) => at).filter((at) => at !== labels);
  const name = (at: number): string | undefined => frame.header?.[at];
  const cells = (at: number): string[] => body.map((row) => row.text(at));
  const matches = (at: number): number => new Set(cells(at).filter((cell) => known.has(cell))).size;
  const named = free.find((at) => namesId(name(at) ?? ''));
  if (named !== undefined) return named;
  const isIndex = (at: number): boolean => namesRowNames(name(at) ?? '-');
  // Among ids that only count the rows, any column of whole numbers would match.
  const credible = free.filter((at) => !numbered || at === 0 || suggestsId(name(at) ?? ''));
  const matching = credible.filter((at) => matches(at) === body.length);
  if (matching.length > 0) return matching.find((at) => !isIndex(at)) ?? matching[0];
  const counts = (at: number, from: number): boolean =>
    cells(at).every((cell, row) => cell === String(from + row));
  const meant = credible.filter((at) => {
    if (isIndex(at)) return !counts(at, 0) && !counts(at, 1);
    const distinct = new Set(cells(at)).size === body.length;
    const texts = new Set(cells(at).filter((cell) => !looksNumeric(cell))).size;
    return (
      suggestsId(name(at) ?? '') ||
      (distinct && matches(at) * 2 > body.length) ||
      (at === 0 && ((frame.width === 2 && labels === undefined) || (distinct && texts > 0)))
    );
  });
  return meant.find((at) => !namesLabels(name(at) ?? ''));
}

export function findLabels(
  names: readonly string[],
  frame: Frame,
  ids: number | undefined,
  reading: Reading,
): number {
  const rest = [...names.keys()].filter(
    (at) => at !== ids && !(frame.header && namesRowNames(frame.header[at]) && at === 0),
  );
  const likely =
    rest.length > 1 ? rest.filter((at) => namesLabels(frame.header?.[at] ?? '') && names[at] !== 'x') : rest;
  if (likely.length !== 1) {
    throw reading.error(
      'ambiguous-input',
      `it is not clear which of the columns ${quoteList(names, 8)} holds the labels. Name it with --labels-column or --truth-column.`,
    );
  }
  if (rest.length > 1) reading.decide(`labels from column ${quote(names[likely[0]])}`);
  return likely[0];
}
