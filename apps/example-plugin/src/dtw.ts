import { defineMethod, matrixRow, toMatrix } from '@clustercert/core';

/** The least sum of |a[i] − b[j]| along a path through both series that keeps i within `window` of j. */
function warp(a: Float64Array, b: Float64Array, window: number): number {
  let above = new Float64Array(b.length + 1).fill(Number.POSITIVE_INFINITY, 1);
  let costs = new Float64Array(b.length + 1);
  for (let i = 1; i <= a.length; i++) {
    costs.fill(Number.POSITIVE_INFINITY);
    for (let j = Math.max(1, i - window); j <= Math.min(b.length, i + window); j++) {
      costs[j] = Math.abs(a[i - 1] - b[j - 1]) + Math.min(above[j - 1], above[j], costs[j - 1]);
    }
    [above, costs] = [costs, above];
  }
  return above[b.length];
}

/** Dynamic time warping. Each row is a series, and its columns are the time steps in order. */
export const dtw = defineMethod({
  kind: 'dissimilarity',
  name: 'dtw',
  description: 'Dynamic time warping between rows that are series',
  options: { window: { type: 'integer', min: 0, description: 'The most steps to shift by; by default any' } },
  create: ({ window = Number.POSITIVE_INFINITY }) => ({
    accepts: 'numeric',
    prepare(table) {
      const series = toMatrix(table);
      return {
        size: table.size,
        between: (i, j) => warp(matrixRow(series, i), matrixRow(series, j), window),
      };
    },
  }),
});
