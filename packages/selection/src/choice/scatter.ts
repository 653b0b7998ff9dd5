import {
  type Context,
  createMatrix,
  type Distances,
  indexRange,
  type Matrix,
  type SumsRequest,
} from '@clustercert/core';
import { exactMeans } from '@clustercert/core/internal';
import type { Source } from '../source.js';

/** The sums of squared distances to each cluster, by way of its centroid, so that no pair is visited. */
function sumsByCentroids(
  { rows: size, columns, values }: Matrix,
  { labels, k, weights }: SumsRequest,
): Matrix {
  const totals = new Float64Array(k);
  const centroids = new Float64Array(k * columns);
  for (let row = 0; row < size; row++) {
    const weight = weights?.[row] ?? 1;
    totals[labels[row]] += weight;
    // A running mean, which is exact for identical rows.
    const step = weight / totals[labels[row]];
    for (let at = 0, cell = labels[row] * columns; at < columns; at++, cell++) {
      centroids[cell] += step * (values[row * columns + at] - centroids[cell]);
    }
  }
  const squares = createMatrix(size, k);
  const within = new Float64Array(k);
  for (let row = 0; row < size; row++) {
    for (let cluster = 0; cluster < k; cluster++) {
      let square = 0;
      for (let at = 0; at < columns; at++) {
        const difference = values[row * columns + at] - centroids[cluster * columns + at];
        square += difference * difference;
      }
      squares.values[row * k + cluster] = square;
    }
    within[labels[row]] += (weights?.[row] ?? 1) * squares.values[row * k + labels[row]];
  }
  return {
    ...squares,
    values: squares.values.map((square, cell) => totals[cell % k] * square + within[cell % k]),
  };
}

/** The mean squared distance from each row to the other rows of each cluster. */
export async function meanSquares(
  { distances, weights }: Source,
  labels: Int32Array,
  k: number,
  context: Context,
): Promise<Matrix> {
  const { size, coordinates } = distances;
  const squared: Distances = {
    size,
    between: (i, j) => distances.between(i, j) ** 2,
    sums: coordinates && ((request) => sumsByCentroids(coordinates, request)),
    sumsAcceptWeights: true,
  };
  return (await exactMeans(squared, { labels, k, rows: indexRange(0, size) }, context, weights)).means;
}
