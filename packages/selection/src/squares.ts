import { createMatrix, type Distances, fillBlock, indexRange, type Matrix } from '@clustercert/core';
import { halfSquaredDistances } from '@clustercert/kernels';

const ROWS_PER_BLOCK = 48;

/** Every distance among some rows, as a square table, which may be an earlier one. Most pairs are measured once. */
export function distanceTable(
  distances: Distances,
  rows: Int32Array,
  table = createMatrix(rows.length, rows.length),
): Matrix {
  const size = rows.length;
  const { values } = table;
  for (let start = 0; start < size; start += ROWS_PER_BLOCK) {
    const end = Math.min(size, start + ROWS_PER_BLOCK);
    // A block lands in the table's own rows, and each line then moves to its place.
    fillBlock(distances, rows.subarray(start, end), rows.subarray(0, end), values.subarray(start * size));
    for (let i = end - 1; i > start; i--) {
      const line = start * size + (i - start) * end;
      values.copyWithin(i * size, line, line + end);
    }
    mirrorRows(table, start, end);
  }
  return table;
}

function mirrorRows({ columns: size, values }: Matrix, start: number, end: number): void {
  for (let j = 0; j < end; j++) {
    for (let i = Math.max(start, j + 1); i < end; i++) values[j * size + i] = values[i * size + j];
  }
}

/** The squared distances among some rows, in units of the largest, so that none overflows. */
export function relativeSquares(distances: Distances, rows: Int32Array): Matrix {
  const table = distanceTable(distances, rows);
  const { values } = table;
  let largest = Number.MIN_VALUE;
  for (let cell = 0; cell < values.length; cell++) if (values[cell] > largest) largest = values[cell];
  for (let cell = 0; cell < values.length; cell++) values[cell] = (values[cell] / largest) ** 2;
  return table;
}

/** Half the squared distance between each two points, which is what it costs Ward's method to join them. */
export function halfSquares(points: Matrix, table?: Matrix): Matrix {
  return distanceTable(halfSquaredDistances(points), indexRange(0, points.rows), table);
}
