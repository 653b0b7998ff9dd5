import { indexRange } from '@clustercert/core';
import { type Pairs, rowOffset } from '../pairs.js';
import type { Clusters } from './chain.js';
import type { Update } from './linkages.js';
import { type Merge, mergeOf } from './merges.js';

/** Clusters whose distances are kept in a matrix, which merging overwrites. */
export class MatrixClusters implements Clusters {
  readonly size: number;
  /** The clusters that remain, ascending. */
  remaining: Int32Array;
  private readonly condensed: Float64Array;
  private readonly offsets: Float64Array;
  private readonly sizes: Float64Array;

  constructor(
    { size, condensed }: Pairs,
    private readonly update: Update,
  ) {
    this.size = size;
    this.remaining = indexRange(0, size);
    this.condensed = condensed;
    this.offsets = new Float64Array(size).map((_, row) => rowOffset(size, row));
    this.sizes = new Float64Array(size).fill(1);
  }

  private index(one: number, other: number): number {
    return one < other ? this.offsets[one] + other : this.offsets[other] + one;
  }

  between(one: number, other: number): number {
    return this.condensed[this.index(one, other)];
  }

  /** The nearest of the clusters from position `start` of `remaining` on; infinitely far if there is none. */
  nearestFrom(cluster: number, start: number): Merge {
    const { remaining } = this;
    let least = Number.POSITIVE_INFINITY;
    let neighbour = cluster;
    for (let at = start; at < remaining.length; at++) {
      const other = remaining[at];
      if (other === cluster) continue;
      const distance = this.between(cluster, other);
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
    const { condensed, sizes, update } = this;
    const position = this.remaining.indexOf(high);
    const remaining = this.remaining.copyWithin(position, position + 1).subarray(0, -1);
    for (let at = 0; at < remaining.length; at++) {
      const other = remaining[at];
      if (other === low) continue;
      const cell = this.index(low, other);
      const fromHigh = this.between(high, other);
      condensed[cell] = update(condensed[cell], fromHigh, height, sizes[low], sizes[high], sizes[other]);
    }
    sizes[low] += sizes[high];
    this.remaining = remaining;
  }
}
