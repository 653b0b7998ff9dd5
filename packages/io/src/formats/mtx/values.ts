import { counted, quote } from '@clustercert/core';
import type { Reading } from '../../reading.js';
import type { Lines } from '../lines.js';
import type { MtxHeader } from './header.js';

const SPECIAL = /^[+-]?(?:(nan)|inf|infinity)$/i;

/** A number as C or Fortran prints it. Undefined if it is none. */
function toNumber(word: string): number | undefined {
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i.test(word)) return Number(word.replace(/d/i, 'e'));
  const special = SPECIAL.exec(word);
  if (!special) return undefined;
  return special[1] ? Number.NaN : (word[0] === '-' ? -1 : 1) * Number.POSITIVE_INFINITY;
}

/** Whether a line is exactly enough numbers to fill `numbers`. Whole ones, as nearly all are, need no slicing. */
function scan(line: string, numbers: Float64Array): boolean {
  let at = 0;
  for (let place = 0; place < numbers.length; place++) {
    while (line.charCodeAt(at) <= 32) at++;
    const start = at;
    let whole = 0;
    for (; at < line.length && line.charCodeAt(at) > 32; at++) {
      const digit = line.charCodeAt(at) - 48;
      whole = digit >= 0 && digit <= 9 ? whole * 10 + digit : Number.NaN;
    }
    const number = at > start && whole < 1e15 ? whole : toNumber(line.slice(start, at));
    if (number === undefined) return false;
    numbers[place] = number;
  }
  return at === line.length;
}

/** Visits each value that is stored, with its row and column from 0. */
export async function visitValues(
  lines: Lines,
  { rows, columns, count, coordinate, pattern, mirror }: MtxHeader,
  reading: Reading,
  visit: (row: number, column: number, value: number) => void,
): Promise<void> {
  const numbers = new Float64Array(coordinate ? (pattern ? 2 : 3) : 1);
  const invalid = (fault: string): Error =>
    reading.error(
      'invalid-data',
      `${fault}. The file is damaged or cut short, so copy or save it again.`,
      lines.number,
    );
  const topOf = (column: number): number => (mirror === 0 ? 0 : mirror === 1 ? column : column + 1);
  let [seen, row, column] = [0, topOf(0) - 1, 0];
  do {
    for (let line = lines.take(); line !== undefined; line = lines.take()) {
      if (++seen > count)
        throw invalid(`there are more than the ${counted(count, 'value')} that the header declares`);
      if (!scan(line, numbers)) throw invalid(`${quote(line)} is not ${counted(numbers.length, 'number')}`);
      if (coordinate) {
        row = numbers[0] - 1;
        column = numbers[1] - 1;
      } else if (++row === rows) row = topOf(++column);
      if (
        !(
          row >= 0 &&
          row < rows &&
          column >= 0 &&
          column < columns &&
          Number.isInteger(row) &&
          Number.isInteger(column)
        )
      )
        throw invalid(
          `${quote(line)} is outside the ${counted(rows, 'row')} and ${counted(columns, 'column')}`,
        );
      visit(row, column, pattern ? 1 : numbers[numbers.length - 1]);
    }
  } while (await lines.refill());
  if (seen < count) throw invalid(`the header declares ${counted(count, 'value')}, but there are ${seen}`);
}
