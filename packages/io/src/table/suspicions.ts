import { type Column, quote, type Table } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';

function isSymmetric(columns: readonly Float64Array[], diagonal: number): boolean {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.max(1e-3, Math.abs(a));
  const agree = (a: number, b: number): boolean => near(a, b) || Number.isNaN(a) !== Number.isNaN(b);
  return columns.every(
    (column, i) =>
      near(column[i], diagonal) && columns.every((other, j) => j >= i || agree(column[j], other[i])),
  );
}

/** Whether two columns name each pair of one set of individuals, and a third holds a number. */
function isPairList({ size, columns }: Table): boolean {
  const [first, second, third] = columns;
  if (columns.length !== 3 || third.kind !== 'numeric') return false;
  if (first.kind !== 'categorical' || second.kind !== 'categorical') return false;
  const count = new Set([...first.levels, ...second.levels]).size;
  if (count < 4 || Math.min(first.levels.length, second.levels.length) < count - 1) return false;
  const complete = [(count * (count - 1)) / 2, (count * (count + 1)) / 2, count * (count - 1), count * count];
  if (!complete.includes(size)) return false;
  return new Set(Array.from(first.codes, (code, row) => code * count + second.codes[row])).size === size;
}

/** Refuses distances that were given as a table, since their clusters would be believable and wrong. */
export function refuseMatrix(table: Table, reading: Reading): void {
  const refuse = (look: string, input: string): Error =>
    reading.error(
      'ambiguous-input',
      `the table is ${look}. Give ${option('input', input)} if it holds ${input}, or ${option('input', 'table')} to go on.`,
    );
  if (isPairList(table)) throw refuse('a list of every pair, with a number for each', 'distances');
  const numeric = table.columns.flatMap((column) => (column.kind === 'numeric' ? [column.values] : []));
  if (table.size < 2 || numeric.length < table.size || table.columns.length > table.size + 1) return;
  // One column more than rows may be a column of numeric ids.
  const square = numeric.slice(-table.size);
  if (isSymmetric(square, 0)) throw refuse('square and symmetric, with zeros on its diagonal', 'distances');
  if (
    table.size > 2 &&
    isSymmetric(square, 1) &&
    square.some((column) => column.some((value) => value % 1 > 0))
  ) {
    throw refuse('square and symmetric, with ones on its diagonal', 'similarities');
  }
  if (table.size > 2 && isSymmetric(square, 100))
    throw refuse('square and symmetric, with 100 on its diagonal', 'similarities');
}

/** Sweeps look like any table of small counts, and only the file's name gives them away. */
export function warnOfAllocations(reading: Reading): void {
  if (!/_z\.txt(?:\.gz)?$/.test(reading.options.name ?? '')) return;
  reading.warn(
    `the file was read as a table, but its name ends like that of PReMiuM's MCMC allocations. If it holds those, give ${option('input', 'allocations')}.`,
  );
}

/** Warns of a feature that is probably not what its user thinks it is. */
export function warnOfOddFeature(column: Column, chosen: boolean, reading: Reading): void {
  const name = quote(column.name);
  if (column.kind === 'numeric') return;
  const { levels, codes } = column;
  if (!chosen && levels.length >= 5 && levels.length > 0.9 * codes.length) {
    reading.warn(
      `column ${name} hardly ever repeats, but is used as categories. If it holds names, name it in ${option('exclude')}.`,
    );
  }
  const dotted = levels.find(
    (level) =>
      level.length > 2 && level.endsWith('.') && levels.length < 1000 && levels.includes(level.slice(0, -1)),
  );
  if (dotted === undefined || reading.options.exactText) return;
  reading.warn(
    `column ${name} has both ${quote(dotted.slice(0, -1))} and ${quote(dotted)}, which count as different categories.`,
  );
}
