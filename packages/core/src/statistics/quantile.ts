import type { Weights } from '../data/weights.js';

/** Values that differ by less than this share are ties: they differ only in the order of their sums. */
export const ROUNDING = 1e-12;

/** Values in ascending order. A value of weight w takes up w ranks, as w copies of it would. */
export interface Distribution {
  readonly values: Float64Array;
  /** The total weight of each value and those before it. Without this, every weight is 1. */
  readonly totals?: Float64Array;
}

/** The distribution of some rows' values. */
export function distributionOf(values: Float64Array, rows: Int32Array, weights?: Weights): Distribution {
  if (!weights) return { values: new Float64Array(rows).map((row) => values[row]).sort() };
  const order = new Float64Array(rows).sort((a, b) => values[a] - values[b]);
  let total = 0;
  return {
    values: order.map((row) => values[row]),
    totals: order.map((row) => (total += weights.values[row])),
  };
}

/** The weight of the first `count` values, or of all. */
export function totalWeight({ values, totals }: Distribution, count = values.length): number {
  return totals ? (totals[count - 1] ?? 0) : count;
}

export function countBelow(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The mean value over the ranks from `rank` to `rank` + 1, and the position of the last value among them. */
export function valueAtRank(distribution: Distribution, rank: number): { value: number; last: number } {
  const { values, totals } = distribution;
  let last = totals ? countBelow(totals, rank * (1 + Number.EPSILON) + Number.MIN_VALUE) : Math.floor(rank);
  let value = values[last];
  for (; last + 1 < values.length && totalWeight(distribution, last + 1) - 1 < rank; last++) {
    value += (rank - (totalWeight(distribution, last + 1) - 1)) * (values[last + 1] - values[last]);
  }
  return { value, last };
}

/**
 * R's default quantile (type 7), extended to weights. Where it falls among values that differ only by
 * rounding it is the least of them, so that no tie lies strictly below it.
 */
export function weightedQuantile(distribution: Distribution, probability: number): number {
  const { values } = distribution;
  let { value, last } = valueAtRank(distribution, Math.max(0, totalWeight(distribution) - 1) * probability);
  while (values[last - 1] >= value - ROUNDING * Math.abs(value)) last--;
  return Math.min(value, values[last]);
}

/** R's default quantile (type 7) of values in ascending order. No value that ties with it lies strictly below it. */
export function quantile(sorted: Float64Array, probability: number): number {
  return weightedQuantile({ values: sorted }, probability);
}
