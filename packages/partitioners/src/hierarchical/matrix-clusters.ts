import { indexRange } from '@clustercert/core';
import { type Pairs, pairIndex } from '../pairs.js';
import type { Clusters } from './chain.js';
import type { Update } from './linkages.js';
import { type Merge, mergeOf, without } from './merges.js';

/** Clusters whose distances are kept in a matrix, which merging overwrites. */
export class MatrixClusters implements Clusters {
  readonly size: number;
  /** The clusters that remain, ascending. */
  remaining: Int32Array;
  private readonly sizes: Float64Array;

  constructor(
    readonly pairs: Pairs,
    private readonly update: Update,
    weights?: Float64Array,
  ) {
    this.size = pairs.size;
    this.remaining = indexRange(0, pairs.size);
    this.sizes = weights?.slice() ?? new Float64Array(pairs.size).fill(1);
  }

  /** The nearest of the clusters from position `start` of `remaining` on; infinitely far if there is none. */
  nearestFrom(cluster: number, start: number): Merge {
    const { pairs, remaining } = this;
    let least = Number.POSITIVE_INFINITY;
    let neighbour = cluster;
    for (let at = start; at < remaining.length; at++) {
      const other = remaining[at];
      if (other === cluster) continue;
      const distance = pairs.condensed[pairIndex(pairs, cluster, other)];
      if (distance < least) {
        least = distance;
        neighbour = other;
      }
    }
    return mergeOf(cluster, neighbour, least);
  }

  nearest(cluster: number): Merge {
    return this.nearestFrom(cluster, 0);
  }

  merge({ low, high, height }: Merge): void {
    const { pairs, sizes, update } = this;
    const { condensed } = pairs;
    const remaining = without(this.remaining, high);
    for (let at = 0; at < remaining.length; at++) {
      const other = remaining[at];
      if (other === low) continue;
      const cell = pairIndex(pairs, low, other);
      const fromHigh = condensed[pairIndex(pairs, high, other)];
      condensed[cell] = update(condensed[cell], fromHigh, height, sizes[low], sizes[high], sizes[other]);
    }
    sizes[low] += sizes[high];
    this.remaining = remaining;
  }
}
