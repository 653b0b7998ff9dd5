import { clusterMembers } from '../data/clustering.js';
import { indexRange, type Matrix } from '../data/matrix.js';
import { concatenate } from '../data/vectors.js';
import type { Weights } from '../data/weights.js';
import { leastMean } from './means.js';
import {
  countBelow,
  type Distribution,
  distributionOf,
  ROUNDING,
  totalWeight,
  valueAtRank,
  weightedQuantile,
} from './quantile.js';

/** For each cluster, its members' least mean distances. */
export type FarnessScale = readonly Distribution[];

const FEWEST_MEMBERS_TO_JUDGE = 5;
const NARROWEST_FENCE = 1.25;
/** A departure that more rows share than this is ordinary. */
const [RARE_SHARE, RARE_COUNT] = [0.05, 3];
/** With this many rows, the farthest of them is a fair guide to how far a new one can be. */
const [FEWEST_ROWS_TO_CAP, WIDEST_FENCE] = [40, 1.5];

export function farnessScale(means: Matrix, labels: Int32Array, weights?: Weights): FarnessScale {
  const least = new Float64Array(means.rows).map((_, row) => leastMean(means, row));
  return clusterMembers(labels, means.columns).map((members) => distributionOf(least, members, weights));
}

function pool(scale: FarnessScale): Distribution {
  const values = concatenate(scale.map((members) => members.values));
  if (!scale[0].totals) return { values: values.sort() };
  const weights = scale.map((members) =>
    members.values.map((_, at) => totalWeight(members, at + 1) - totalWeight(members, at)),
  );
  return distributionOf(values, indexRange(0, values.length), {
    kind: 'sampling',
    values: concatenate(weights),
  });
}

/** Tukey's far-out fence, Q3 + 3 IQR, taken on the log scale because mean distances are skewed. */
function tukeyFence(members: Distribution): number {
  if (totalWeight(members) < FEWEST_MEMBERS_TO_JUDGE) return Number.POSITIVE_INFINITY;
  const [lower, upper] = [weightedQuantile(members, 0.25), weightedQuantile(members, 0.75)];
  return upper * Math.max(NARROWEST_FENCE, lower > 0 ? (upper / lower) ** 3 : 1);
}

/**
 * Each cluster's fence. Quartiles alone mislead on categories, where most members can be identical and the rest
 * one mismatch away, so the fence is also held between bounds that all the rows set.
 */
function findFences(scale: FarnessScale): number[] {
  const all = pool(scale);
  const size = Math.round(totalWeight(all));
  const rank = size - 1 - Math.max(RARE_COUNT, Math.ceil(RARE_SHARE * size));
  const ordinary = rank < 0 ? 0 : valueAtRank(all, rank).value;
  const cap =
    size < FEWEST_ROWS_TO_CAP ? Number.POSITIVE_INFINITY : WIDEST_FENCE * all.values[all.values.length - 1];
  return scale.map((members) => {
    const fence = tukeyFence(totalWeight(members) < FEWEST_MEMBERS_TO_JUDGE ? all : members);
    return Math.min(cap, Math.max(fence, NARROWEST_FENCE * ordinary)) * (1 + ROUNDING);
  });
}

function midRank(members: Distribution, value: number): number {
  const below = totalWeight(members, countBelow(members.values, value * (1 - ROUNDING)));
  const upTo = totalWeight(members, countBelow(members.values, value * (1 + ROUNDING) + Number.MIN_VALUE));
  return (below + upTo) / (2 * totalWeight(members));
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
