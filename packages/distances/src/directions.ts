import { type Distances, type Matrix, matrixRow } from '@clustercert/core';
import { dot } from '@clustercert/core/internal';
import { halfSquaredDistances } from '@clustercert/kernels';
import { halfSquaredSums } from './sums/half-squared.js';

/** Scales each row to length 1, in place. It returns the rows of zeros, which have no direction. */
export function normalizeRows(points: Matrix): number[] {
  const zeros: number[] = [];
  for (let row = 0; row < points.rows; row++) {
    const cells = matrixRow(points, row);
    let largest = 0;
    for (let at = 0; at < cells.length; at++) largest = Math.max(largest, Math.abs(cells[at]));
    if (largest === 0) {
      zeros.push(row);
      continue;
    }
    // Dividing by the largest first keeps the squares in range, and makes exact multiples identical.
    for (let at = 0; at < cells.length; at++) cells[at] /= largest;
    const length = Math.sqrt(dot(cells, cells));
    for (let at = 0; at < cells.length; at++) cells[at] /= length;
  }
  return zeros;
}

/** One minus the cosine between rows of length 1. Its sums visit no pair. */
export function angleDistances(points: Matrix): Distances {
  return {
    ...halfSquaredDistances(points),
    sums: (request, context) => halfSquaredSums(points, request, context),
    sumsAcceptWeights: true,
  };
}
