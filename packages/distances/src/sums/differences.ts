import type { SumsRequest } from '@clustercert/core';
import { columnSorter } from './sort.js';

/** Adds one column's absolute differences, times a weight, to the sums. */
export type AddDifferences = (values: Float64Array, weight: number) => void;

/**
 * Sums of absolute differences from a sorted column, in one pass up and one down. Each cluster keeps its
 * total distance to the last of its members passed, in place of a plain prefix sum. That adds only gaps, so
 * nothing cancels under a large offset, no sum is negative, and equal values give exactly 0.
 */
export function differenceAdder({ labels, k, rows }: SumsRequest, sums: Float64Array): AddDifferences {
  const size = labels.length;
  const sort = columnSorter(size);
  const places = new Int32Array(size).fill(-1);
  for (let at = 0; at < rows.length; at++) places[rows[at]] = at;
  const sorted = new Float64Array(size);
  const sortedLabels = new Int32Array(size);
  const sortedPlaces = new Int32Array(size);

  const pass = (first: number, step: number, weight: number): void => {
    const passed = new Float64Array(k);
    const last = new Float64Array(k);
    const totals = new Float64Array(k);
    for (let at = first; at >= 0 && at < size; at += step) {
      const value = sorted[at];
      const start = sortedPlaces[at] * k;
      for (let cluster = 0; start >= 0 && cluster < k; cluster++) {
        sums[start + cluster] +=
          weight * (totals[cluster] + passed[cluster] * Math.abs(value - last[cluster]));
      }
      const own = sortedLabels[at];
      if (own < 0) continue;
      totals[own] += passed[own]++ * Math.abs(value - last[own]);
      last[own] = value;
    }
  };

  return (values, weight) => {
    const order = sort(values);
    for (let at = 0; at < size; at++) {
      sorted[at] = values[order[at]];
      sortedLabels[at] = labels[order[at]];
      sortedPlaces[at] = places[order[at]];
    }
    pass(0, 1, weight);
    pass(size - 1, -1, weight);
  };
}
