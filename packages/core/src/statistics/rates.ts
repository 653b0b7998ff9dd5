import type { Matrix } from '../data/matrix.js';
import { type Weights, weightOf } from '../data/weights.js';

/**
 * Mean probability withheld from each row's target cluster. With true groups' clusters this is the
 * soft-misclassification rate (Liu and Graham, equation 3); with assigned clusters, the
 * partition-disagreement rate (equation 4). A target of −1 leaves the row out. A target of k or more
 * stands for a group with no cluster, whose probability is 0.
 */
export function doubtRate({ columns, values }: Matrix, targets: Int32Array, weights?: Weights): number {
  let [doubt, total] = [0, 0];
  for (let row = 0; row < targets.length; row++) {
    if (targets[row] < 0) continue;
    const weight = weightOf(weights, row);
    doubt += weight * (targets[row] < columns ? 1 - values[row * columns + targets[row]] : 1);
    total += weight;
  }
  return doubt / total;
}
