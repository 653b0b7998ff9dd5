import { LIMITS } from '../limits.js';
import { Notation } from '../numbers/notation.js';
import { type Decimal, looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import type { HeldRow } from '../rows/row.js';
import { sampleBody, visitBody } from './body.js';
import { NumberCells, TextCells, textBudget } from './cells.js';
import { columnNames, type Frame, findFrame } from './frame.js';
import { guessHeader } from './header.js';
import { isPadded, namesId, namesRowNames, suggestsId } from './names.js';
import { findRoles, isReserved, isUnclaimed, isWanted, type Roles } from './roles.js';
import { namesTotals, totalsRow } from './totals.js';

/** A table's cells by column, before their kinds and the ids are settled. */
export interface Gathered {
  readonly size: number;
  readonly names: readonly string[];
  /** The header as it was written, if there is one. */
  readonly header?: readonly string[];
  readonly roles: Roles;
  readonly notation: Notation;
  /** Undefined for a column that nothing needs. */
  readonly cells: readonly (NumberCells | TextCells | undefined)[];
  readonly lastLine: number;
}

function isMostlyNumbers(body: readonly HeldRow[], column: number, reading: Reading): boolean {
  let balance = 0;
  for (const row of body) {
    const cell = row.text(column);
    if (!Number.isNaN(row.numbers[column]) || looksNumeric(cell)) balance++;
    else if (!reading.missing.has(cell)) balance--;
  }
  return balance > 0;
}

/** A little more than the number of rows, judged by the file's size and the length of the first. */
function expectedRows(body: readonly HeldRow[], { size = 0, context }: Reading): number {
  const characters = body.reduce((sum, row) => sum + row.cells.join().length + 1, 1);
  const affordable = Math.floor((context.maxMemory * 1e9) / (8 * (body[0]?.width ?? 1)));
  return Math.min(LIMITS.rows, affordable, Math.ceil((1.05 * size * body.length) / characters));
}

async function fill(
  cells: Gathered['cells'],
  grid: Grid,
  frame: Frame,
  { decimal, lenient }: { decimal: Decimal; lenient: boolean },
  reading: Reading,
): Promise<{ size: number; lastLine: number }> {
  const numberColumns = [...cells.keys()].filter((at) => cells[at] instanceof NumberCells);
  const textColumns = [...cells.keys()].filter((at) => cells[at] instanceof TextCells);
  const numbers = numberColumns.map((at) => cells[at] as NumberCells);
  const texts = textColumns.map((at) => cells[at] as TextCells);
  const rowBytes = 8 * numbers.length + 4 * texts.length;
  let lastLine = 0;
  const size = await visitBody(grid, frame, { decimal, rowBytes }, reading, (row) => {
    const { numbers: plain, line } = row;
    lastLine = line;
    for (let at = 0; at < texts.length; at++) texts[at].add(row.text(textColumns[at]), line);
    for (let at = 0; at < numbers.length; at++) {
      const number = plain[numberColumns[at]];
      if (!Number.isNaN(number)) {
        numbers[at].values.push(number);
        continue;
      }
      numbers[at].addText(row.text(numberColumns[at]), line);
      if (lenient || !numbers[at].problem) continue;
      throw namesTotals(row.text(0)) ? totalsRow(line, reading) : numbers[at].problem;
    }
  });
  return { size, lastLine };
}

/** Reads a table in one pass. Unless it is `lenient`, it stops at the first cell that should be a number. */
export async function gather(grid: Grid, lenient: boolean, reading: Reading): Promise<Gathered> {
  const frame = findFrame(grid, (top, below) => guessHeader(top, below, reading), reading);
  const { header } = frame;
  if (!header && grid.header === undefined && reading.options.header === undefined) {
    reading.decide('no header, so columns are V1, V2 and so on');
  }
  const names = columnNames(frame);
  const roles = findRoles(names, grid.columns ?? [], reading);
  const body = sampleBody(grid, frame);
  const mayBeIds = (at: number): boolean => reading.options.id === undefined && isUnclaimed(roles, at);
  const namedForIds = (at: number): boolean =>
    header !== undefined &&
    (namesRowNames(header[at]) || (mayBeIds(at) && (namesId(names[at]) || suggestsId(names[at]))));
  const numbers = names.map((_, at) => roles.numeric.has(at) || isMostlyNumbers(body, at, reading));
  const measured = (at: number): boolean => numbers[at] && isWanted(roles, at) && !roles.categorical.has(at);
  const notation = new Notation(body, measured, grid.delimiter, reading);

  const spend = textBudget(reading);
  const expected = expectedRows(body, reading);
  const cells = names.map((name, at) => {
    const padded = numbers[at] && mayBeIds(at) && body.some((row) => isPadded(row.text(at)));
    const exact = isReserved(roles, at) || namedForIds(at) || padded || roles.categorical.has(at);
    const needed = lenient || isWanted(roles, at);
    if (needed && numbers[at] && !exact) return new NumberCells(name, notation, reading, expected);
    const distinct = (): boolean => new Set(body.map((row) => row.text(at))).size === body.length;
    const kept = needed || exact || (mayBeIds(at) && !numbers[at] && distinct());
    return kept ? new TextCells(spend, expected) : undefined;
  });
  const { size, lastLine } = await fill(cells, grid, frame, { decimal: notation.decimal, lenient }, reading);
  return { size, names, header, roles, notation, cells, lastLine };
}
