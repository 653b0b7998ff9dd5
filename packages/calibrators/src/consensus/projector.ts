import { createMatrix, type Matrix, matrixRow } from '@clustercert/core';
import { dot } from '@clustercert/core/internal';
import { addMultiple } from '@clustercert/ordination/internal';
import { type Axes, centerPoints } from './axes.js';
import type { Block } from './blocks.js';

/** Applies a map, with a row for each axis, to each of `count` vectors. */
function mapRows(
  { loadings, offsets }: Axes,
  count: number,
  fill: (row: number, vector: Float64Array) => void,
): Matrix {
  const points = createMatrix(count, loadings.rows);
  const vector = new Float64Array(loadings.columns);
  for (let row = 0, cell = 0; row < count; row++) {
    fill(row, vector);
    for (let axis = 0; axis < loadings.rows; axis++) {
      points.values[cell++] =
        dot(vector, loadings.values, vector.length, 0, axis * vector.length) - offsets[axis];
    }
  }
  return points;
}

/** A function that puts a block's rows on the axes. */
export function createProjector(
  axes: Axes,
  sample: Int32Array,
  coordinates: Matrix | undefined,
): (block: Block) => Matrix {
  if (!coordinates || coordinates.columns >= sample.length) {
    return ({ toSample: { rows, columns, values } }) =>
      mapRows(axes, rows, (row, squares) => {
        for (let at = 0; at < columns; at++)
          squares[at] = values[row * columns + at] * values[row * columns + at];
      });
  }
  // The loadings sum to 0, so |x|² drops out of Σ loading × |x − point|², which leaves a linear map of x.
  const { columns, values } = coordinates;
  const { points, center } = centerPoints(coordinates, sample);
  const linear = { loadings: createMatrix(axes.offsets.length, columns), offsets: axes.offsets.slice() };
  for (let axis = 0; axis < axes.offsets.length; axis++) {
    for (const [at, loading] of matrixRow(axes.loadings, axis).entries()) {
      const point = matrixRow(points, at);
      addMultiple(matrixRow(linear.loadings, axis), -2 * loading, point);
      linear.offsets[axis] -= loading * dot(point, point);
    }
  }
  return ({ rows }) =>
    mapRows(linear, rows.length, (row, point) => {
      for (let at = 0; at < columns; at++) point[at] = values[rows[row] * columns + at] - center[at];
    });
}
