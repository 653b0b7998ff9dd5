import { quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { isWhole, looksMeasured, looksNumeric, looseNumber } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { HeldRow } from '../rows/row.js';
import { namedColumns, namesId, namesRowNames, suggestsId } from './names.js';

/** Rows, and columns, enough to tell a header by. */
const ENOUGH = { rows: 200, columns: 200 };

/** Below this many rows, a first one that is unlike the rest may be so by chance. */
const MANY_ROWS = 20;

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

/** Whether a row holds a name that the user gave, or one that only a column of ids would have. */
export function hasKnownName(row: HeldRow, reading: Reading): boolean {
  const named = new Set(namedColumns(reading));
  return row.cells.some((cell) => named.has(cell) || namesId(cell)) || suggestsId(row.text(0));
}

/** Whether a row bears a sure sign of a header: a known name, or a word above a column of numbers. */
export function isSurelyHeader(top: HeldRow, body: readonly HeldRow[], reading: Reading): boolean {
  if (hasKnownName(top, reading)) return true;
  return stacks(top, body, reading).some((stack) => stack.numeric && isWord(stack.top, reading));
}

/** Whether even the whole numbers among some cells have a decimal mark. */
function isWrittenAsFloats(cells: readonly string[]): boolean {
  return cells.some((cell) => /^-?\d+[.,]0$/.test(cell)) && !cells.some((cell) => /^-?\d+$/.test(cell));
}

/** Numbers above numbers are data, unless they run in order and are unlike the rest. Undefined is doubt. */
function numbersAreNames(columns: readonly Stack[], corner: string): boolean | undefined {
  const tops = columns.map((column) => looseNumber(column.top));
  const values = columns.map((column) => column.below.map(looseNumber).filter(Number.isFinite));
  const rising = tops.every((top, at) => at === 0 || top > tops[at - 1]);
  const falling = tops.every((top, at) => at === 0 || top < tops[at - 1]);
  const counts = (from: number): boolean => columns.every(({ top }, at) => top === String(from + at));
  // pandas names the columns of an array 0, 1, 2 and so on, and would write such a value as 0.0.
  if (counts(0) && columns.some(({ below }) => isWrittenAsFloats(below))) return true;
  if (tops.length === 1) {
    const { below } = columns[0];
    return counts(0) && below.length >= MANY_ROWS && !values[0].some(Number.isInteger) ? undefined : false;
  }
  if (!(rising || falling)) return false;
  const fractions = values.every((column) => column.filter(Number.isInteger).length * 2 < column.length);
  if (counts(0) && fractions && tops.length > 2) return true;

  const farOff = values.every((column, at) => {
    const [least, most] = [Math.min(...column), Math.max(...column)];
    return column.length > 3 && Math.max(least - tops[at], tops[at] - most) > 2 * (most - least);
  });
  const wholeOverFractions =
    tops.every(Number.isInteger) && fractions && values[0].length > 4 && (tops.length > 2 || counts(0));
  const isYear = (value: number): boolean => Number.isInteger(value) && value >= 1900 && value <= 2100;
  const years = tops.every(isYear) && !values.flat().every(isYear);
  const outgrows =
    values[0].length >= MANY_ROWS && values.flat().every((value) => value < tops[tops.length - 1]);
  const shortest = outgrows || /^\p{L}{3,}$/u.test(corner) ? 3 : 5;
  const pairStandsOut =
    values[0].length >= 8 && !values[0].some((value, row) => value === 0 && values[1][row] === 1);
  const likePandas = counts(0) && (tops.length > 2 ? values[0].length > 3 : pairStandsOut);
  const numbering = likePandas || ((counts(0) || counts(1)) && tops.length >= shortest);
  return farOff || wholeOverFractions || years || numbering ? undefined : false;
}

/** In a table of categories, a name does not come again in its column, and a value usually does. */
function wordsAreNames(
  columns: readonly Stack[],
  top: HeldRow,
  body: readonly HeldRow[],
): boolean | undefined {
  const recurs = (column: Stack): boolean => column.below.includes(column.top);
  if (!columns.some(recurs)) return true;
  const copies = body.filter((row) => row.cells.every((cell, at) => cell === top.text(at))).length;
  const onlyInCopies = columns.every(
    (column) => column.below.filter((cell) => cell === column.top).length <= copies,
  );
  const alphabet =
    top.width > 1 && top.cells.every((cell, at) => cell.toLowerCase() === String.fromCharCode(97 + at));
  if (alphabet || (onlyInCopies && new Set(top.cells).size > 2)) return undefined;
  const telling = columns.filter(
    (column) => recurs(column) || new Set(column.below).size < column.below.length,
  );
  return telling.filter(recurs).length >= 0.75 * telling.length ? false : undefined;
}

/** Whether a blank corner stands above row names, as R and pandas write them, rather than being a missing cell. */
function hasRowNames([corner, ...rest]: readonly Stack[], rows: number): boolean {
  if (
    !namesRowNames(corner.top) ||
    rest.length === 0 ||
    new Set(corner.below).size < Math.min(rows, ENOUGH.rows)
  )
    return false;
  if (!corner.numeric) return true;
  if (!corner.below.every(isWhole)) return false;
  const counts = corner.below.every((cell, at) => Number(cell) === Number(corner.below[0]) + at);
  return counts || rest.every((column, at) => column.top === String(at));
}

function judge(top: HeldRow, body: readonly HeldRow[], reading: Reading): boolean | undefined {
  if (isSurelyHeader(top, body, reading)) return true;
  if (namedColumns(reading).some((name) => /^V\d+$/.test(name))) return false;
  if (body.length === 0) return top.cells.every((cell) => cell === '' || isWord(cell, reading));
  const all = stacks(top, body, reading);
  if (all.length > 0 && hasRowNames(all, body.length)) return true;
  const numeric = all.filter((column) => column.numeric);
  const numbered = all.length > 1 && all.every((column, at) => column.top === String(at));
  const isText = ({ below }: Stack): boolean => below.length > 1 && !below.some(looksNumeric);
  if (numbered && all.some(isText)) return true;
  if (numeric.length > 0) return numbersAreNames(numeric, top.text(0));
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
    `the row ${quoteList(top.cells, 4)} may be the columns' names, or data. Say which with ${option('header', true)} or ${option('header', false)}.`,
    top.line,
  );
}
