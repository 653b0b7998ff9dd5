import { indexRange } from '@clustercert/core';
import { renumber } from '@clustercert/core/internal';

/** The name under which merging reports its progress. */
export const MERGING_STAGE = 'Merging clusters';

/** Two clusters, each named by one of its rows, and the distance between them. `low` is below `high`. */
export interface Merge {
  readonly low: number;
  readonly high: number;
  readonly height: number;
}

export function mergeOf(one: number, other: number, height: number): Merge {
  return { low: Math.min(one, other), high: Math.max(one, other), height };
}

/** Orders merges by height, and equal heights by their rows. */
export function compareMerges(a: Merge, b: Merge): number {
  return a.height - b.height || a.low - b.low || a.high - b.high;
}

/** Takes one cluster out of a list in place, and returns the shorter view. */
export function without(clusters: Int32Array, gone: number): Int32Array {
  const position = clusters.indexOf(gone);
  return clusters.copyWithin(position, position + 1).subarray(0, -1);
}

/** The root of a row in a forest of disjoint sets. The path to it is halved on the way. */
export function rootOf(parents: Int32Array, row: number): number {
  let root = row;
  while (parents[root] !== root) {
    parents[root] = parents[parents[root]];
    root = parents[root];
  }
  return root;
}

/** The labels after all but the last k − 1 merges. Like R's `cutree` it goes by order, so equal heights do no harm. */
export function cut(merges: readonly Merge[], k: number): Int32Array {
  const size = merges.length + 1;
  const parents = indexRange(0, size);
  for (const { low, high } of merges.slice(0, size - k))
    parents[rootOf(parents, high)] = rootOf(parents, low);
  return renumber(parents.map((_, row) => rootOf(parents, row))).labels;
}
