import type { Matrix } from '../data/matrix.js';
import { clusterMembers } from '../partition/given.js';
import { leastMean } from './means.js';
import { quantile, ROUNDING } from './quantile.js';

/** For each cluster, its members' least mean distances, ascending. */
export type FarnessScale = readonly Float64Array[];

const FEWEST_MEMBERS_TO_JUDGE = 5;
const NARROWEST_FENCE = 1.25;
/** A departure that more rows share than this is ordinary. */
const [RARE_SHARE, RARE_COUNT] = [0.05, 3];
/** With this many rows, the farthest of them is a fair guide to how far a new one can be. */
const [FEWEST_ROWS_TO_CAP, WIDEST_FENCE] = [40, 1.5];

export function farnessScale(means: Matrix, labels: Int32Array): FarnessScale {
  return clusterMembers(labels, means.columns).map((members) =>
    new Float64Array(members).map((row) => leastMean(means, row)).sort(),
  );
}

/** Tukey's far-out fence, Q3 + 3 IQR, taken on the log scale because mean distances are skewed. */
function tukeyFence(sorted: Float64Array): number {
  if (sorted.length < FEWEST_MEMBERS_TO_JUDGE) return Number.POSITIVE_INFINITY;
  const [lower, upper] = [quantile(sorted, 0.25), quantile(sorted, 0.75)];
  return upper * Math.max(NARROWEST_FENCE, lower > 0 ? (upper / lower) ** 3 : 1);
}

/**
 * Each cluster's fence. Quartiles alone mislead on categories, where most members can be identical and the rest
 * one mismatch away, so the fence is also held between bounds that all the rows set.
 */
function findFences(scale: FarnessScale): number[] {
  const all = new Float64Array(scale.reduce((count, { length }) => count + length, 0));
  let filled = 0;
  for (const members of scale) {
    all.set(members, filled);
    filled += members.length;
  }
  all.sort();
  const ordinary = all.at(-1 - Math.max(RARE_COUNT, Math.ceil(RARE_SHARE * all.length))) ?? 0;
  const cap = all.length < FEWEST_ROWS_TO_CAP ? Number.POSITIVE_INFINITY : WIDEST_FENCE * all[all.length - 1];
  return scale.map((members) => {
    const fence = tukeyFence(members.length < FEWEST_MEMBERS_TO_JUDGE ? all : members);
    return Math.min(cap, Math.max(fence, NARROWEST_FENCE * ordinary)) * (1 + ROUNDING);
  });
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

function midRank(sorted: Float64Array, value: number): number {
  const below = countBelow(sorted, value * (1 - ROUNDING));
  return (below + countBelow(sorted, value * (1 + ROUNDING) + Number.MIN_VALUE)) / (2 * sorted.length);
}

/**
 * Each row's mid-rank among the members of its nearest cluster, and whether it lies beyond their fence.
 * A row with several nearest clusters gets the mildest verdict of any. `aloneIn` is the cluster of which
 * each row is the only member, or −1.
 */
export function farness(
  means: Matrix,
  aloneIn: Int32Array,
  scale: FarnessScale,
): { farness: Float64Array; outlier: Uint8Array } {
  const fences = findFences(scale);
  const ranks = new Float64Array(means.rows).fill(1);
  const outlier = new Uint8Array(means.rows).fill(1);
  for (let row = 0; row < means.rows; row++) {
    // A row alone in its cluster ties with the nearest other, which is the one with members to compare.
    const own = aloneIn[row];
    const least = leastMean(means, row, own);
    for (let cluster = 0; cluster < means.columns; cluster++) {
      if (cluster === own || means.values[row * means.columns + cluster] > least) continue;
      ranks[row] = Math.min(ranks[row], midRank(scale[cluster], least));
      if (least <= fences[cluster]) outlier[row] = 0;
    }
  }
  return { farness: ranks, outlier };
}
