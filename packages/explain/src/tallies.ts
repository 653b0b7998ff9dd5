import type { CategoricalColumn, NumericColumn } from '@clustercert/core';
import { countOf, type Origin, weightOf } from '@clustercert/core/internal';

/** A column's numbers, or the indicator of one of its categories. Each array has an element for each cluster. */
interface Variable {
  readonly level?: string;
  readonly sums: Float64Array;
  readonly squares: Float64Array;
  /** How many individuals are in the category. */
  readonly holders?: Float64Array;
}

/** Weighted sums by cluster, over the cells of one column that are present. */
export interface Tally {
  readonly weight: Float64Array;
  readonly squaredWeight: Float64Array;
  readonly variables: readonly Variable[];
}

export function tallyNumbers({ values }: NumericColumn, { labels, k, weights }: Origin): Tally {
  const [weight, squaredWeight, sums, squares] = [0, 1, 2, 3].map(() => new Float64Array(k));
  // Sums about one of the values keep their digits under a large offset.
  const origin = values.find((value, row) => labels[row] >= 0 && !Number.isNaN(value)) ?? 0;
  for (let row = 0; row < labels.length; row++) {
    const cluster = labels[row];
    const value = values[row] - origin;
    if (cluster < 0 || Number.isNaN(value)) continue;
    const own = weightOf(weights, row);
    weight[cluster] += own;
    squaredWeight[cluster] += own * own;
    sums[cluster] += own * value;
    squares[cluster] += own * value * value;
  }
  return { weight, squaredWeight, variables: [{ sums, squares }] };
}

export function tallyCategories({ levels, codes }: CategoricalColumn, { labels, k, weights }: Origin): Tally {
  const [weight, squaredWeight] = [new Float64Array(k), new Float64Array(k)];
  const [sums, holders] = [new Float64Array(levels.length * k), new Float64Array(levels.length * k)];
  for (let row = 0; row < labels.length; row++) {
    const cluster = labels[row];
    if (cluster < 0 || codes[row] < 0) continue;
    const own = weightOf(weights, row);
    weight[cluster] += own;
    squaredWeight[cluster] += own * own;
    sums[codes[row] * k + cluster] += own;
    holders[codes[row] * k + cluster] += countOf(weights, row);
  }
  const variables = levels.map((level, code) => {
    const [inLevel, heldBy] = [sums, holders].map((all) => all.subarray(code * k, (code + 1) * k));
    return { level, sums: inLevel, squares: inLevel, holders: heldBy };
  });
  return { weight, squaredWeight, variables };
}
