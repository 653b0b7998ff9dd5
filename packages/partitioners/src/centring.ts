import { type Matrix, requireSquarable } from '@clustercert/core';
import { checkMagnitude } from './magnitude.js';

const MOST_ROWS_SAMPLED = 101;

/** A few rows, evenly spaced among all the rows or, if they have counts, among their copies. */
function spacedRows(rows: number, counts?: Float64Array): Int32Array {
  const total = counts?.reduce((sum, count) => sum + count) ?? rows;
  const spaced = new Int32Array(Math.min(total, MOST_ROWS_SAMPLED));
  for (let at = 0, row = -1, passed = 0; at < spaced.length; at++) {
    for (const copy = Math.floor((at * total) / spaced.length); passed <= copy && row < rows - 1; ) {
      row++;
      passed += counts?.[row] ?? 1;
    }
    spaced[at] = row;
  }
  return spaced;
}

/**
 * A copy of the points with the origin moved into their midst, so that a large offset costs their means no
 * digits. Each column loses the median of a few of its values: unlike a mean, that adds no rounding of its own.
 * With `counts`, the origin is that of the repeated rows. The copy is written to `moved`.
 */
export function centred(
  { rows, columns, values }: Matrix,
  counts?: Float64Array,
  moved: Float64Array = new Float64Array(rows * columns),
): Matrix {
  requireSquarable(values, 'Coordinates');
  const spaced = spacedRows(rows, counts);
  const sample = new Float64Array(spaced.length);
  const origin = new Float64Array(columns);
  for (let column = 0; column < columns; column++) {
    for (let at = 0; at < sample.length; at++) sample[at] = values[spaced[at] * columns + column];
    origin[column] = sample.sort()[sample.length >> 1];
  }
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      checkMagnitude(values[cell], 'Coordinates');
      moved[cell] = values[cell] - origin[column];
    }
  }
  return { rows, columns, values: moved };
}
