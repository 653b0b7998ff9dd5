import { counted, requireMemory } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Growing } from '../numbers/growing.js';
import type { Reading } from '../reading.js';
import type { Block } from './typed-rows.js';

/** An entry is held as it came, and again in the order of the rows. */
const BYTES_PER_ENTRY = 28;

/** A matrix in compressed sparse rows. Row i has the entries from `starts[i]` up to `starts[i + 1]`. */
export interface SparseRows {
  readonly starts: ArrayLike<number>;
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** The entries of a sparse matrix, in any order. */
export class Entries {
  private readonly rows: Growing<Int32Array>;
  private readonly columns: Growing<Int32Array>;
  private readonly values: Growing<Float64Array>;

  /** Refuses `most` entries if they would not fit. The memory is taken only as they come. */
  constructor(most: number, reading: Reading) {
    const what = reading.locate(counted(most, 'stored value'));
    requireMemory(most * BYTES_PER_ENTRY, reading.context, what, 'Save a smaller matrix');
    this.rows = new Growing(Int32Array, most);
    this.columns = new Growing(Int32Array, most);
    this.values = new Growing(Float64Array, most);
  }

  add(row: number, column: number, value: number): void {
    this.rows.push(row);
    this.columns.push(column);
    this.values.push(value);
  }

  /** If the entries are all on one side of the diagonal, copies them to the other. */
  mirrorTriangle(): void {
    const [rows, columns, values] = [this.rows.trimmed(), this.columns.trimmed(), this.values.trimmed()];
    if (rows.some((row, at) => row < columns[at]) && rows.some((row, at) => row > columns[at])) return;
    for (const [at, row] of rows.entries()) if (row !== columns[at]) this.add(columns[at], row, values[at]);
  }

  /** A counting sort by row. */
  byRows(size: number): SparseRows {
    const [rows, columns, values] = [this.rows.trimmed(), this.columns.trimmed(), this.values.trimmed()];
    const starts = new Float64Array(size + 1);
    for (let at = 0; at < rows.length; at++) starts[rows[at] + 1]++;
    for (let row = 0; row < size; row++) starts[row + 1] += starts[row];
    const next = starts.slice();
    const sorted = { starts, columns: new Int32Array(rows.length), values: new Float64Array(rows.length) };
    for (let at = 0; at < rows.length; at++) {
      const place = next[rows[at]]++;
      sorted.columns[place] = columns[at];
      sorted.values[place] = values[at];
    }
    return sorted;
  }
}

/** Writes one row out in full. Entries that share a place add up, as they do in SciPy. */
function expand({ starts, columns, values }: SparseRows, row: number, dense: Float64Array): Float64Array {
  dense.fill(0);
  for (let at = starts[row]; at < starts[row + 1]; at++) dense[columns[at]] += values[at];
  return dense;
}

/** Sparse rows of `width` numbers, which go into the table's columns from `first` on. */
export function sparseBlock(matrix: SparseRows, width: number, first: number): Block {
  const dense = new Float64Array(width);
  return {
    size: matrix.starts.length - 1,
    fill(row, at) {
      expand(matrix, at, dense);
      for (let column = 0; column < width; column++) row.set(first + column, dense[column]);
    },
  };
}

/**
 * A sparse matrix leaves out a distance of 0, but a graph of nearest neighbours leaves out the long ones.
 * They can be told apart, since rows at distance 0 are equally far from every other row.
 */
export function refuseNeighbourGraph(matrix: SparseRows, reading: Reading): void {
  const size = matrix.starts.length - 1;
  const [own, other, stored] = [
    new Float64Array(size),
    new Float64Array(size),
    new Int32Array(size).fill(-1),
  ];
  for (let row = 0; row < size; row++) {
    stored[row] = row;
    for (let at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) stored[matrix.columns[at]] = row;
    const absent = stored.findIndex((latest) => latest !== row);
    if (absent < 0) continue;
    expand(matrix, row, own);
    if (
      expand(matrix, absent, other).every((value, at) => Math.abs(value - own[at]) <= 1e-6 * Math.abs(value))
    )
      continue;
    throw reading.error(
      'invalid-data',
      `the sparse matrix leaves out the distance between rows ${row + 1} and ${absent + 1}, as a graph of nearest neighbours does. Save every distance, or give ${option('input', 'similarities')} if an absent pair has similarity 0.`,
    );
  }
}
