import type { Reading } from '../reading.js';
import { pairCount, requireRoom, Triangle } from './triangle.js';

/** A matrix's cells, unchecked, and its ids if it has any. */
export interface ReadMatrix {
  readonly triangle: Triangle;
  readonly ids?: readonly string[];
}

/**
 * Takes a matrix a row at a time. The first rows wait until they amount to a share of the whole, so that
 * a short file which claims a huge size is refused without the memory having been taken.
 */
export class MatrixRows {
  count = 0;
  private readonly size: number;
  private readonly reading: Reading;
  private waiting: Float64Array[] = [];
  private cells = 0;
  private triangle: Triangle | undefined;

  constructor(size: number, reading: Reading) {
    requireRoom(size, reading);
    this.size = size;
    this.reading = reading;
  }

  /** The next row's cells, from its first column on. */
  add(values: Float64Array): void {
    if (this.triangle) place(this.triangle, this.count, values);
    else this.waiting.push(values.slice());
    this.count++;
    this.cells += values.length;
    if (this.cells * 32 > pairCount(this.size)) this.finish();
  }

  finish(): Triangle {
    if (this.triangle) return this.triangle;
    const triangle = new Triangle(this.size, this.reading);
    for (const [row, values] of this.waiting.entries()) place(triangle, row, values);
    this.waiting = [];
    this.triangle = triangle;
    return triangle;
  }
}

function place(triangle: Triangle, row: number, values: Float64Array): void {
  for (let column = 0; column < values.length; column++) triangle.set(row, column, values[column]);
}
