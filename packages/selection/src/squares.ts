import { createMatrix, type Distances, fillBlock, indexRange, type Matrix } from '@clustercert/core';
import { halfSquaredDistances } from '@clustercert/kernels';

const ROWS_PER_BLOCK = 48;

/** Every distance among some rows, as a square table. Most pairs are measured once. */
export function distanceTable(distances: Distances, rows: Int32Array): Matrix {
  const size = rows.length;
  const table = createMatrix(size, size);
  const { values } = table;
  const block = new Float64Array(ROWS_PER_BLOCK * size);
  for (let start = 0; start < size; start += ROWS_PER_BLOCK) {
    const end = Math.min(size, start + ROWS_PER_BLOCK);
    fillBlock(distances, rows.subarray(start, end), rows.subarray(start), block);
    for (let i = start, cell = 0; i < end; i++) {
      for (let j = start; j < size; j++, cell++) values[i * size + j] = values[j * size + i] = block[cell];
    }
  }
  return table;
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
export function halfSquares(points: Matrix): Matrix {
  const distances = halfSquaredDistances(points);
  const everyone = indexRange(0, points.rows);
  const table = createMatrix(points.rows, points.rows);
  fillBlock(distances, everyone, everyone, table.values);
  return table;
}
