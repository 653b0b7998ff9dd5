import { counted } from '@clustercert/core';
import type { Decimal } from '../numbers/parse.js';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { ColumnFacts, Grid } from '../rows/grid.js';
import type { HeldRow, Row } from '../rows/row.js';
import { sampleBody, visitBody } from './body.js';
import { columnNames, type Frame, findFrame } from './frame.js';
import { guessHeader } from './header.js';

/** How a visit reads numbers, and the memory that its visitor takes for each row. */
export interface Plan {
  readonly decimal?: Decimal;
  readonly rowBytes: number;
}

/** A table's named columns and its rows of data, with nothing above or below them. */
export interface Records {
  readonly names: readonly string[];
  /** The header as it was written, if there is one. */
  readonly header?: readonly string[];
  /** Empty if nothing is declared. */
  readonly facts: readonly ColumnFacts[];
  /** Whether the facts come from a format with types, which has its own way to mark a missing cell. */
  readonly typed: boolean;
  /** Whether the rows are not the file's own, after `transpose` or `pivot`. */
  readonly reshaped?: boolean;
  readonly delimiter?: string;
  /** The decimal mark, if rows outside the sample have settled it. */
  readonly decimal?: Decimal;
  /** The first rows. */
  readonly sample: readonly HeldRow[];
  /** Visits every row and returns their number. It can be called once. */
  visit(plan: Plan, visitor: (row: Row) => void): Promise<number>;
}

/** The frame, less any rows of wordings, units or types below the header. */
async function belowHeader(grid: Grid, frame: Frame, reading: Reading): Promise<Frame> {
  const { headerRows } = reading.options;
  if (!frame.header) return frame;
  if (headerRows !== undefined) {
    const more = headerRows - (frame.stacked ? 2 : 1);
    if (more > 0) reading.decide(`${counted(more, 'row')} below the header skipped`);
    return { ...frame, start: frame.start + more };
  }
  const first = grid.sample[frame.start];
  if (!first || grid.header !== undefined || first.cells.some((cell, at) => at > 0 && looksNumeric(cell)))
    return frame;
  return (await import('./subheader.js')).skipSubheader(grid, frame, reading);
}

/** The records that stand within a frame. */
export async function framedRecords(grid: Grid, found: Frame, reading: Reading): Promise<Records> {
  const frame = await belowHeader(grid, found, reading);
  return {
    names: columnNames(frame),
    header: frame.header,
    facts: grid.columns ?? frame.facts ?? [],
    typed: grid.columns !== undefined,
    delimiter: grid.delimiter,
    sample: sampleBody(grid, frame),
    visit: (plan, visitor) => visitBody(grid, frame, plan, reading, visitor),
  };
}

/** Finds the table among a file's rows. */
export function findRecords(grid: Grid, reading: Reading): Promise<Records> {
  const frame = findFrame(grid, (top, below) => guessHeader(top, below, reading), reading);
  if (!frame.header && grid.header === undefined && reading.options.header === undefined) {
    reading.decide('no header, so columns are V1, V2 and so on');
  }
  return framedRecords(grid, frame, reading);
}

/** Whether most cells of a column, missing ones aside, are numbers. */
export function isMostlyNumbers(rows: readonly HeldRow[], column: number, reading: Reading): boolean {
  let balance = 0;
  for (const row of rows) {
    const cell = row.text(column);
    if (!Number.isNaN(row.numbers[column]) || looksNumeric(cell)) balance++;
    else if (!reading.missing.has(cell)) balance--;
  }
  return balance > 0;
}
