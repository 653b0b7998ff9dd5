import { counted, requireMemory } from '@clustercert/core';
import { LIMITS } from '../../limits.js';
import { Growing } from '../../numbers/growing.js';
import type { Reading } from '../../reading.js';
import { SHEET } from './address.js';

/** What a cell's value stands for. That of a text is its number in `Texts`, and that of a date its time. */
export const KIND = { blank: 0, number: 1, text: 2, date: 3, uncalculated: 4 } as const;

export type Kind = (typeof KIND)[keyof typeof KIND];

/** The rectangle from A1 to a sheet's last value, row by row. */
export interface Cells {
  readonly height: number;
  readonly width: number;
  readonly kinds: Uint8Array;
  readonly values: Float64Array;
}

const KIND_BITS = 3;

/** Gathers a sheet's values, in any order, before its size is known. The size that it declares may be false. */
export class CellList {
  private height = 0;
  private width = 0;
  private readonly rows = new Growing(Int32Array);
  /** Each cell's column, with its kind in the lowest bits. */
  private readonly columns = new Growing(Int32Array);
  private readonly values = new Growing(Float64Array);
  private readonly reading: Reading;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  add(row: number, column: number, kind: Kind, value: number): void {
    if (row >= this.height || column >= this.width || this.values.length >= LIMITS.sheetCells)
      this.extend(row + 1, column + 1);
    this.rows.push(row);
    this.columns.push((column << KIND_BITS) | kind);
    this.values.push(value);
  }

  private extend(height: number, width: number): void {
    const { reading } = this;
    if (height > SHEET.rows || width > SHEET.columns) {
      const [unit, place, last] =
        height > SHEET.rows ? ['row', height, SHEET.rows] : ['column', width, SHEET.columns];
      throw reading.error(
        'invalid-data',
        `there is a value in ${unit} ${place.toLocaleString('en')}, but a sheet has only ${counted(last, unit)}. Remove that value, or save the data as CSV.`,
      );
    }
    this.height = Math.max(this.height, height);
    this.width = Math.max(this.width, width);
    if (Math.max(this.height * this.width, this.values.length + 1) <= LIMITS.sheetCells) return;
    throw reading.error(
      'too-large',
      `the sheet spans at least ${counted(this.height, 'row')} and ${counted(this.width, 'column')}, which is over the limit of ${counted(LIMITS.sheetCells, 'cell')}. Clear stray cells, or save the sheet as CSV.`,
    );
  }

  arrange(): Cells {
    const { height, width, reading } = this;
    requireMemory(height * width * 8, reading.context, reading.locate('the sheet'), 'Clear stray cells');
    const [kinds, values] = [new Uint8Array(height * width), new Float64Array(height * width)];
    const [rows, columns, listed] = [this.rows.trimmed(), this.columns.trimmed(), this.values.trimmed()];
    for (let cell = 0; cell < listed.length; cell++) {
      const at = rows[cell] * width + (columns[cell] >> KIND_BITS);
      kinds[at] = columns[cell] & (2 ** KIND_BITS - 1);
      values[at] = listed[cell];
    }
    return { height, width, kinds, values };
  }
}
