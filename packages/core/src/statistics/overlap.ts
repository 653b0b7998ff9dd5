import { clusterWeights } from '../data/clustering.js';
import { createMatrix, type Matrix, matrixRow } from '../data/matrix.js';
import { type Weights, weightOf } from '../data/weights.js';

/** Row a, column b: the mean probability that the members of a give to b. A cluster with no members has nulls. */
export function overlap(probabilities: Matrix, labels: Int32Array, weights?: Weights): (number | null)[][] {
  const { columns: k, values } = probabilities;
  const sums = createMatrix(k, k);
  for (let row = 0; row < labels.length; row++) {
    if (labels[row] < 0) continue;
    const weight = weightOf(weights, row);
    for (let to = 0; to < k; to++) sums.values[labels[row] * k + to] += weight * values[row * k + to];
  }
  return Array.from(clusterWeights(labels, k, weights), (total, from) =>
    Array.from(matrixRow(sums, from), (sum) => (total > 0 ? sum / total : null)),
  );
}
