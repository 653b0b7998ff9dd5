import { quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { looksMeasured, looksNumeric } from '../numbers/parse.js';
import { isUnit, parseQuantity } from '../numbers/units.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { filled, type HeldRow } from '../rows/row.js';
import { textForm } from './forms.js';
import type { Frame } from './frame.js';
import { orangeFrame } from './orange.js';
import { fold } from './spelling.js';

/** Rows, and columns, enough to judge by. */
const ENOUGH = 200;

/** What people write where a measurement is lacking. A row of these is an individual. */
const NO_VALUE =
  /^(?:missing|unknown|none|refused|absent|pending|error|failed|skipped|n\.? ?[ad]\.?|bdl|lo[dq]|(?:not|no|below|don.?t|did not|prefer not) [^?]*|[<>#].*)$/i;

/** A unit that is no unit, or part of a rule below the header. */
const DASHES = /^[-–—=]+$/;

const TYPE = /^(?:numeric|number|integer|int|float|double|real|continuous)$/i;

const IMPORT_ID = /^\{\s*"ImportId"\s*:/;

/**
 * What one cell says about its row. `data` rules out a header, and a `value` only looks like data. A `caption` is a
 * unit, a type or a question, a `word` stands above numbers, and a `stranger` is a category that no other row has.
 */
type Sign = 'data' | 'value' | 'caption' | 'word' | 'stranger' | 'none';

function squeeze(text: string): string {
  return fold(text).replace(/[\s_.-]/g, '');
}

function signOf(cell: string, name: string, below: readonly string[], reading: Reading): Sign {
  if (reading.missing.has(cell) || DASHES.test(cell) || below.length === 0) return 'none';
  if (looksNumeric(cell) || below.some((other) => fold(other) === fold(cell))) return 'data';
  const question = /[?？:]$/.test(cell) || squeeze(cell) === squeeze(name);
  const form = textForm(below);
  if (form === 'measured' || form === 'date' || below.every(parseQuantity)) {
    if (isUnit(cell) || TYPE.test(cell)) return 'caption';
    const likeValue =
      looksMeasured(cell) || /^[+-]?\d/.test(cell) || textForm([cell]) === 'date' || parseQuantity(cell);
    if (question) return 'caption';
    if (likeValue || NO_VALUE.test(cell))
      return /\s\p{L}/u.test(cell) && !parseQuantity(cell) ? 'value' : 'data';
    return cell.split(' ').length > 2 ? 'caption' : 'word';
  }
  const shape = (text: string): string => text.replace(/\d+/g, '0');
  if (/\d/.test(cell) && below.some((other) => shape(other) === shape(cell))) return 'data';
  if (new Set(below).size * 2 > below.length) return 'none';
  return question ? 'caption' : 'stranger';
}

/** Whether a row describes the columns, rather than an individual. Undefined is doubt. */
function describesColumns(
  row: HeldRow,
  rest: readonly HeldRow[],
  header: readonly string[],
  reading: Reading,
): boolean | undefined {
  const isRule = filled(row).every((cell) => DASHES.test(cell) && !reading.missing.has(cell));
  if (filled(row).length > 1 && isRule)
    return !rest.some((other) => other.cells.some((cell) => DASHES.test(cell)));
  const signs: Sign[] = [];
  const rows = rest.slice(0, ENOUGH);
  for (const [at, name] of header.slice(0, ENOUGH).entries()) {
    const below = rows.map((other) => other.text(at)).filter((cell) => !reading.missing.has(cell));
    const sign = signOf(row.text(at), name, below, reading);
    if (sign === 'data') return false;
    signs.push(sign);
  }
  const cellsWith = (...wanted: Sign[]): string[] => row.cells.filter((_, at) => wanted.includes(signs[at]));
  // Wordings may start as values do: "3. Staff", "No one listens to me". But no two are alike.
  if (signs.includes('value'))
    return cellsWith('caption').length > 1 && new Set(filled(row)).size === filled(row).length;
  if (signs.includes('caption') || new Set(cellsWith('word')).size > 1) return true;
  const strangers = cellsWith('stranger', 'word');
  if (strangers.length < 2 || rows.length < 8 || strangers.every((cell) => NO_VALUE.test(cell))) return false;
  // Columns that share their answers would share an unusual one too, but each has a wording of its own.
  const answers = header.map((_, at) => at).filter((at) => signs[at] === 'stranger');
  const shareAnswers = answers.every((at) =>
    rows.some((one) =>
      answers.some(
        (other) => other !== at && !reading.missing.has(one.text(at)) && one.text(other) === one.text(at),
      ),
    ),
  );
  const worded = strangers.every((cell) => cell.split(' ').length > 2);
  if (new Set(strangers).size === strangers.length && (worded || (shareAnswers && strangers.length > 2)))
    return true;
  return strangers.length > 2 ? undefined : false;
}

/** The frame, less the rows of question wordings, units or types that stand below its header. */
export function skipSubheader(grid: Grid, frame: Frame, reading: Reading): Frame {
  const orange = orangeFrame(grid, frame, reading);
  if (orange) return orange;
  const { header = [], start } = frame;
  const rows = grid.sample.slice(start);
  const qualtrics = rows.slice(0, 2).findIndex((row) => row.cells.some((cell) => IMPORT_ID.test(cell))) + 1;
  const verdict = (count: number): boolean | undefined =>
    rows.length > count && describesColumns(rows[count - 1], rows.slice(count), header, reading);
  const first = qualtrics > 0 || verdict(1);
  if (first === undefined) {
    reading.warn(
      `no other row has any of the answers ${quoteList(filled(rows[0]), 4)}. If the row is part of the header, give ${option('headerRows', 2)}. If not, give ${option('headerRows', 1)}.`,
      rows[0].line,
    );
  }
  if (!first) return frame;
  const count = qualtrics || (verdict(2) ? 2 : 1);
  for (const row of rows.slice(0, count)) {
    reading.decide(
      `${reading.unit} ${row.line} (${quoteList(filled(row), 2)}) skipped as part of the header`,
    );
  }
  return { ...frame, start: start + count };
}
