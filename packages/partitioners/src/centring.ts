import { createMatrix, type Matrix, requireSquarable } from '@clustercert/core';
import { checkMagnitude } from './magnitude.js';

const MOST_ROWS_SAMPLED = 101;

/**
 * A copy of the points with the origin moved into their midst, so that a large offset costs their means no
 * digits. Each column loses the median of a few of its values: unlike a mean, that adds no rounding of its own.
 */
export function centred({ rows, columns, values }: Matrix): Matrix {
  requireSquarable(values, 'Coordinates');
  const sample = new Float64Array(Math.min(rows, MOST_ROWS_SAMPLED));
  const origin = new Float64Array(columns);
  for (let column = 0; column < columns; column++) {
    for (let at = 0; at < sample.length; at++) {
      sample[at] = values[Math.floor((at * rows) / sample.length) * columns + column];
    }
    origin[column] = sample.sort()[sample.length >> 1];
  }
  const moved = createMatrix(rows, columns);
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      checkMagnitude(values[cell], 'Coordinates');
      moved.values[cell] = values[cell] - origin[column];
    }
  }
  return moved;
}
