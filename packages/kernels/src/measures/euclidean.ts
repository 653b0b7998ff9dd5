import { type Distances, type Matrix, matrixRow, requireSquarable } from '@clustercert/core';
import { squaredDistance } from '@clustercert/core/internal';
import { withKernel } from '../tiles/shortcuts.js';
import { mayUnderflow, mendUnderflow } from './underflow.js';

/** With fewer columns the square root takes most of the time, and the dot-product form gains nothing. */
const LEAST_WIDTH_FOR_PRODUCTS = 10;

/** The direct sum, in column order. */
export function squareBetween({ columns, values }: Matrix, i: number, j: number): number {
  return squaredDistance(values, values, columns, i * columns, j * columns);
}

/** The distance between rows so close that it must be magnified before it is squared. */
function tinyDistance(points: Matrix, i: number, j: number): number {
  const other = matrixRow(points, j);
  const sum = matrixRow(points, i).reduce(
    (total, value, at) => total + ((value - other[at]) * 2 ** 600) ** 2,
    0,
  );
  return Math.sqrt(sum) / 2 ** 600;
}

/**
 * Euclidean distances between the rows of a matrix, which is kept and must not change. `between` and `block`
 * give the direct sum in column order, so ties fall as in R. `sums` and `moments` run on all cores.
 */
export function euclideanDistances(points: Matrix): Distances {
  requireSquarable(points.values, 'Distances');
  const distances = withKernel(
    { kernel: 'euclidean', cells: points },
    (i, j) => Math.sqrt(squareBetween(points, i, j)),
    points.columns < LEAST_WIDTH_FOR_PRODUCTS ? 'euclidean' : 'euclideanByProducts',
  );
  return {
    ...(mayUnderflow(points.values)
      ? mendUnderflow(distances, (i, j) => tinyDistance(points, i, j))
      : distances),
    coordinates: points,
  };
}

/** Half the squared Euclidean distances. Between rows of length 1, this is 1 − cosine with nothing cancelled. */
export function halfSquaredDistances(points: Matrix): Distances {
  return withKernel({ kernel: 'halfSquared', cells: points }, (i, j) => squareBetween(points, i, j) / 2);
}
