import { quoteList } from '@clustercert/core';
import { looksMeasured, looksNumeric, looseNumber } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { HeldRow } from '../rows/row.js';
import { namesId, namesRowNames, suggestsId } from './names.js';

/** Rows, and columns, enough to tell a header by. */
const ENOUGH = { rows: 200, columns: 200 };

/** A cell of the first row, and the cells below it that are not missing. */
interface Stack {
  readonly top: string;
  readonly below: readonly string[];
  readonly numeric: boolean;
}

function stacks(top: HeldRow, body: readonly HeldRow[], reading: Reading): Stack[] {
  return top.cells.slice(0, ENOUGH.columns).map((cell, at) => {
    const cells = body.slice(0, ENOUGH.rows).map((row) => row.text(at));
    const below = cells.filter((other) => !reading.missing.has(other));
    return { top: cell, below, numeric: below.filter(looksNumeric).length * 2 > below.length };
  });
}

/** Whether a cell is text that was not meant for a number. */
export function isWord(cell: string, reading: Reading): boolean {
  return !reading.missing.has(cell) && !looksNumeric(cell) && !looksMeasured(cell);
}

/** Whether a row has a word above a column of numbers, which is the surest sign of a header. */
export function hasWordOverNumbers(top: HeldRow, body: readonly HeldRow[], reading: Reading): boolean {
  return stacks(top, body, reading).some((stack) => stack.numeric && isWord(stack.top, reading));
}

/** Numbers above numbers are data, unless they run in order and are unlike the rest, as years would be. */
function numbersAreNames(columns: readonly Stack[]): boolean | undefined {
  const tops = columns.map((column) => looseNumber(column.top));
  const values = columns.map((column) => column.below.map(looseNumber).filter(Number.isFinite));
  const rising = tops.every((top, at) => at === 0 || top > tops[at - 1]);
  const falling = tops.every((top, at) => at === 0 || top < tops[at - 1]);
  if (tops.length < 2 || !(rising || falling)) return false;
  const counts = (from: number): boolean => columns.every(({ top }, at) => top === String(from + at));
  const fractions = values.every((column) => column.filter(Number.isInteger).length * 2 < column.length);
  // pandas names the columns of an array 0, 1, 2 and so on.
  if (counts(0) && fractions && tops.length > 2) return true;
  const apart = values.every((column, at) => {
    const [least, most] = [Math.min(...column), Math.max(...column)];
    return column.length > 3 && Math.max(least - tops[at], tops[at] - most) > 2 * (most - least);
  });
  const whole =
    tops.every(Number.isInteger) && fractions && values[0].length > 4 && (tops.length > 2 || counts(0));
  return apart || whole || (tops.length > 4 && (counts(0) || counts(1))) ? undefined : false;
}

/** In a table of categories, a name does not come again in its column, and a value usually does. */
function wordsAreNames(
  columns: readonly Stack[],
  top: HeldRow,
  body: readonly HeldRow[],
): boolean | undefined {
  const recurring = columns.filter((column) => column.below.includes(column.top)).length;
  if (recurring === 0) return true;
  const copies = body.filter((row) => row.cells.every((cell, at) => cell === top.text(at))).length;
  const onlyInCopies = columns.every(
    ({ top, below }) => below.filter((cell) => cell === top).length <= copies,
  );
  if (onlyInCopies && new Set(top.cells).size > 2) return undefined;
  return recurring * 2 >= columns.length ? false : undefined;
}

function judge(top: HeldRow, body: readonly HeldRow[], reading: Reading): boolean | undefined {
  const { id, labels, truth, columns = [], exclude = [], categorical = [], auxiliary = [] } = reading.options;
  const named = new Set([id, labels, truth, ...columns, ...exclude, ...categorical, ...auxiliary]);
  if (top.cells.some((cell) => named.has(cell) || namesId(cell))) return true;
  if ([...named].some((name) => /^V\d+$/.test(String(name))) && !hasWordOverNumbers(top, body, reading))
    return false;
  if (body.length === 0) return top.cells.every((cell) => cell === '' || isWord(cell, reading));
  if (hasWordOverNumbers(top, body, reading) || suggestsId(top.text(0))) return true;
  const all = stacks(top, body, reading);
  const [corner, ...rest] = all;
  const rowNames =
    namesRowNames(corner.top) && new Set(corner.below).size === Math.min(body.length, ENOUGH.rows);
  if (rowNames && rest.length > 0 && corner.below.every((cell) => !corner.numeric || /^\d+$/.test(cell))) {
    if (!corner.numeric || rest.every((column, at) => column.top === String(at))) return true;
    if (corner.below.every((cell, at) => Number(cell) === Number(corner.below[0]) + at)) return true;
  }
  const numeric = all.filter((column) => column.numeric);
  if (numeric.length > 0) return numbersAreNames(numeric);
  return wordsAreNames(
    all.filter((column) => column.top !== ''),
    top,
    body,
  );
}

/** Whether the first row of a table names its columns. */
export function guessHeader(top: HeldRow, body: readonly HeldRow[], reading: Reading): boolean {
  const verdict = judge(top, body, reading);
  if (verdict !== undefined) return verdict;
  throw reading.error(
    'ambiguous-input',
    `the row ${quoteList(top.cells, 4)} may be the columns' names, or data. Say which with --header or --no-header.`,
    top.line,
  );
}
