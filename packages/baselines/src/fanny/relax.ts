import { createMatrix, type Matrix } from '@clustercert/core';
import { dot } from '@clustercert/core/internal';

/** Memberships u, with the sums that the cost needs. A weight is a membership raised to the exponent. */
export interface FuzzyState {
  /** Every dissimilarity, as a full square. */
  readonly square: Float64Array;
  readonly exponent: number;
  readonly memberships: Matrix;
  /** By cluster, each row's weight. */
  readonly weights: Float64Array[];
  /** By cluster, Σ wᵢ. */
  readonly totals: Float64Array;
  /** By cluster, Σ wᵢ wⱼ dᵢⱼ over pairs i < j. */
  readonly within: Float64Array;
}

const power = (base: number, exponent: number): number =>
  exponent === 2 ? base * base : exponent === 1 ? base : base ** exponent;

/** k runs of consecutive rows, each with 0.9 in a cluster of its own. This start leads to R's local minimum. */
export function startState(square: Float64Array, size: number, k: number, exponent: number): FuzzyState {
  const memberships = createMatrix(size, k);
  const weights = Array.from({ length: k }, () => new Float64Array(size));
  const totals = new Float64Array(k);
  const within = new Float64Array(k);
  const run = Math.floor(size / k);
  for (let row = 0; row < size; row++) {
    const own = Math.min(k - 1, Math.floor(row / run));
    for (let cluster = 0; cluster < k; cluster++) {
      const membership = cluster === own ? 0.9 : 0.1 / (k - 1);
      const weight = power(membership, exponent);
      memberships.values[row * k + cluster] = membership;
      weights[cluster][row] = weight;
      totals[cluster] += weight;
      within[cluster] += weight * dot(weights[cluster], square, row, 0, row * size);
    }
  }
  return { square, exponent, memberships, weights, totals, within };
}

/**
 * Replaces a row's slopes aᵥ by the memberships that minimise Σ aᵥ uᵥ^r. A slope can be zero with duplicates,
 * and negative with non-Euclidean dissimilarities; the minimum then lies wholly in the cluster with the least.
 */
function toMemberships(slopes: Float64Array, exponent: number): void {
  let least = Number.POSITIVE_INFINITY;
  for (let at = 0; at < slopes.length; at++) least = Math.min(least, slopes[at]);
  let sum = 0;
  for (let at = 0; at < slopes.length; at++) {
    if (slopes[at] === least) slopes[at] = 1;
    else slopes[at] = least > 0 ? power(least / slopes[at], 1 / (exponent - 1)) : 0;
    sum += slopes[at];
  }
  for (let at = 0; at < slopes.length; at++) slopes[at] /= sum;
}

/** Solves each row's Kuhn–Tucker conditions in turn, and returns the largest change in a membership. */
export function relax({ square, exponent, memberships, weights, totals, within }: FuzzyState): number {
  const { rows: size, columns: k, values } = memberships;
  const [earlier, pull, next, freshTotals, freshWithin] = Array.from(
    { length: 5 },
    () => new Float64Array(k),
  );
  let change = 0;
  for (let row = 0; row < size; row++) {
    for (let cluster = 0; cluster < k; cluster++) {
      const total = totals[cluster];
      earlier[cluster] = dot(weights[cluster], square, row, 0, row * size);
      pull[cluster] =
        earlier[cluster] + dot(weights[cluster], square, size - row - 1, row + 1, row * size + row + 1);
      // The slope of the cost in this weight. Joining an empty cluster costs nothing.
      next[cluster] = total > 0 ? (pull[cluster] - within[cluster] / total) / total : 0;
    }
    toMemberships(next, exponent);
    for (let cluster = 0; cluster < k; cluster++) {
      const weight = power(next[cluster], exponent);
      const step = weight - weights[cluster][row];
      change = Math.max(change, Math.abs(next[cluster] - values[row * k + cluster]));
      values[row * k + cluster] = next[cluster];
      weights[cluster][row] = weight;
      totals[cluster] += step;
      within[cluster] += step * pull[cluster];
      freshTotals[cluster] += weight;
      freshWithin[cluster] += weight * earlier[cluster];
    }
  }
  // The running sums gather rounding; these were summed afresh along the way.
  totals.set(freshTotals);
  within.set(freshWithin);
  return change;
}

/** FANNY's objective: the sum over clusters of Σᵢ Σⱼ wᵢ wⱼ dᵢⱼ / (2 Σ wᵢ). */
export function cost({ totals, within }: FuzzyState): number {
  return totals.reduce((sum, total, cluster) => (total > 0 ? sum + within[cluster] / total : sum), 0);
}
