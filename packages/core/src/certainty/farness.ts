import type { Matrix } from '../data/matrix.js';
import { clusterMembers } from '../partition/given.js';
import { leastMean } from './means.js';
import { quantile } from './quantile.js';

/** For each cluster, its members' least mean distances, ascending. */
export type FarnessScale = readonly Float64Array[];

const FEWEST_MEMBERS_TO_JUDGE = 5;
const NARROWEST_FENCE = 1.25;

export function farnessScale(means: Matrix, labels: Int32Array): FarnessScale {
  return clusterMembers(labels, means.columns).map((members) =>
    new Float64Array(members).map((row) => leastMean(means, row)).sort(),
  );
}

/** Tukey's far-out fence, Q3 + 3 IQR, taken on the log scale because mean distances are skewed. */
function fence(sorted: Float64Array): number {
  if (sorted.length < FEWEST_MEMBERS_TO_JUDGE) return Number.POSITIVE_INFINITY;
  const [lower, upper] = [quantile(sorted, 0.25), quantile(sorted, 0.75)];
  return upper * Math.max(NARROWEST_FENCE, lower > 0 ? (upper / lower) ** 3 : 1);
}

function countBelow(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Means that differ by less than this share are ties: they differ only in the order of their sums. */
const ROUNDING = 1e-12;

/** Each row's mid-rank among the members of its nearest cluster, and whether it lies beyond their fence. */
export function farness(
  means: Matrix,
  labels: Int32Array,
  scale: FarnessScale,
): { farness: Float64Array; outlier: Uint8Array } {
  const fences = scale.map(fence);
  const ranks = new Float64Array(means.rows);
  const outlier = new Uint8Array(means.rows);
  for (let row = 0; row < means.rows; row++) {
    const least = leastMean(means, row);
    const start = row * means.columns;
    // A row alone in its cluster ties with the nearest other, which is the one with members to compare.
    const own = labels[row] >= 0 && scale[labels[row]].length === 1 ? labels[row] : -1;
    let nearest = own === 0 ? 1 : 0;
    for (let cluster = 0; cluster < means.columns; cluster++) {
      if (cluster !== own && means.values[start + cluster] < means.values[start + nearest]) nearest = cluster;
    }
    const members = scale[nearest];
    const [below, upTo] = [
      countBelow(members, least * (1 - ROUNDING)),
      countBelow(members, least * (1 + ROUNDING) + Number.MIN_VALUE),
    ];
    ranks[row] = (below + upTo) / (2 * members.length);
    outlier[row] = least > fences[nearest] ? 1 : 0;
  }
  return { farness: ranks, outlier };
}
