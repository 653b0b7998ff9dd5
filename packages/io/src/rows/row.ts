import type { Decimal } from '../numbers/parse.js';

/** One row of any layout. A reader may reuse it for the next row. */
export interface Row {
  /** Its line, or its place in a file that has no lines, from 1. */
  readonly line: number;
  readonly width: number;
  /** Each cell's finite number where that is plain to see. NaN means that its text must be looked at. */
  readonly numbers: Float64Array;
  /** A cell without the blanks around it; '' beyond the row's end. */
  text(column: number): string;
}

/** Gives the rows that are at hand, one a call. With no decimal mark, only whole numbers are plain. */
export type Batch = (decimal?: Decimal) => Row | undefined;

/** A row that can be kept. */
export class HeldRow implements Row {
  readonly line: number;
  readonly width: number;
  readonly numbers: Float64Array;
  readonly cells: readonly string[];

  constructor(line: number, cells: readonly string[], numbers?: Float64Array) {
    this.line = line;
    this.width = cells.length;
    this.cells = cells;
    this.numbers = numbers ?? new Float64Array(cells.length).fill(Number.NaN);
  }

  text(column: number): string {
    return this.cells[column] ?? '';
  }
}

export function hold(row: Row): HeldRow {
  if (row instanceof HeldRow) return row;
  const cells = Array.from({ length: row.width }, (_, column) => row.text(column));
  return new HeldRow(row.line, cells, row.numbers.slice(0, row.width));
}

/** A row of a layout whose cells have types of their own. */
export function typedRow(line: number, values: readonly unknown[]): HeldRow {
  const numbers = new Float64Array(values.length);
  const cells = Array.from(values, (value, column) => {
    numbers[column] = Number.isFinite(value) ? (value as number) : Number.NaN;
    return String(value ?? '').trim();
  });
  return new HeldRow(line, cells, numbers);
}

/** A row's width, less the blank cells at its end. */
export function extent(row: Row): number {
  let width = row.width;
  while (width > 0 && Number.isNaN(row.numbers[width - 1]) && row.text(width - 1) === '') width--;
  return width;
}

/** The cells that are not blank. */
export function filled(row: Row): string[] {
  return hold(row).cells.filter((cell) => cell !== '');
}

/** A copy of a cell's text. Engines let a slice share its parent, which would keep the whole file alive. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
