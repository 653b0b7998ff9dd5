import type { Matrix, Weights } from '@clustercert/core';
import { clusterWeights, weightOf } from '@clustercert/core/internal';

/**
 * The sum of squares within clusters, from distances alone: each cluster's squared distances over its pairs,
 * divided by its size. For Euclidean distances this is the sum of squares about the centroids.
 */
export function withinSquares({ columns: k, values }: Matrix, labels: Int32Array, weights?: Weights): number {
  const totals = clusterWeights(labels, k, weights);
  let within = 0;
  for (const [row, own] of labels.entries()) {
    const weight = weightOf(weights, row);
    within += (weight * values[row * k + own] * (totals[own] - weight)) / (2 * totals[own]);
  }
  return within;
}

/** Calinski and Harabasz's variance ratio. It is infinite if each cluster's rows are identical. */
export function varianceRatio(total: number, within: number, size: number, k: number): number {
  return (total - within) / (k - 1) / (within / (size - k));
}
