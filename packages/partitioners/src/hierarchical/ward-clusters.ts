import { indexRange, type Matrix } from '@clustercert/core';
import type { Clusters } from './chain.js';
import { type Merge, mergeOf, rootOf, without } from './merges.js';
import type { ShortLists } from './short-lists.js';

/** A list is trusted only this far below its bound, which has rounding of its own. */
const MARGIN = 1 - 1e-9;

const square = (value: number): number => value * value;

/** Squared distances from one row to others. Four sums at once keep the processor busy; `out` needs 3 to spare. */
function measure({ columns, values }: Matrix, row: number, others: Int32Array, out: Float64Array): void {
  const width = columns | 0;
  const own = values.subarray(row * width, (row + 1) * width);
  const last = others.length - 1;
  for (let at = 0; at <= last; at += 4) {
    const a = others[at] * width;
    const b = others[Math.min(at + 1, last)] * width;
    const c = others[Math.min(at + 2, last)] * width;
    const d = others[Math.min(at + 3, last)] * width;
    let sumA = 0;
    let sumB = 0;
    let sumC = 0;
    let sumD = 0;
    for (let column = 0; column < own.length; column++) {
      const value = own[column];
      sumA += square(values[a + column] - value);
      sumB += square(values[b + column] - value);
      sumC += square(values[c + column] - value);
      sumD += square(values[d + column] - value);
    }
    out[at] = sumA;
    out[at + 1] = sumB;
    out[at + 2] = sumC;
    out[at + 3] = sumD;
  }
}

/**
 * Clusters under Ward's criterion, kept as centroids with no matrix. Heights are the squares of `ward.D2`'s.
 *
 * A cluster's short list stays true as others merge: by reducibility, a union of clusters beyond its bound is
 * beyond it too. So most searches read a short list alone, and still find the exact nearest.
 */
export class WardClusters implements Clusters {
  readonly size: number;
  private readonly sizes: Float64Array;
  private readonly squares: Float64Array;
  /** Leads from each row to its cluster. */
  private readonly parents: Int32Array;
  /** The clusters that remain, ascending. */
  private remaining: Int32Array;

  /** Merging overwrites both the points and the lists of their neighbours. */
  constructor(
    private readonly centroids: Matrix,
    private readonly lists: ShortLists,
  ) {
    const size = centroids.rows;
    this.size = size;
    this.sizes = new Float64Array(size).fill(1);
    this.squares = new Float64Array(size + 3);
    this.parents = indexRange(0, size);
    this.remaining = indexRange(0, size);
  }

  /** Finds the nearest of `others` and remakes the list from them. The rest must be at `bound` or beyond. */
  private search(cluster: number, others: Int32Array, bound: number): Merge {
    const { lists, sizes, squares } = this;
    const { bounds } = lists;
    measure(this.centroids, cluster, others, squares);
    lists.reset(cluster, bound);
    const own = sizes[cluster];
    let least = Number.POSITIVE_INFINITY;
    let neighbour = cluster;
    for (let at = 0; at < others.length; at++) {
      const other = others[at];
      if (other === cluster) continue;
      const height = ((2 * own * sizes[other]) / (own + sizes[other])) * squares[at];
      if (height < bounds[cluster]) lists.insert(cluster, other, height);
      if (height < least || (height === least && other < neighbour)) {
        least = height;
        neighbour = other;
      }
    }
    return mergeOf(cluster, neighbour, least);
  }

  /** The clusters that now hold those on the owners' lists. */
  private listed(...owners: number[]): Int32Array {
    const clusters = new Set<number>();
    for (const owner of owners) {
      for (const row of this.lists.of(owner)) if (row >= 0) clusters.add(rootOf(this.parents, row));
    }
    return new Int32Array([...clusters]);
  }

  nearest(cluster: number): Merge {
    const bound = this.lists.bounds[cluster];
    const listed = this.search(cluster, this.listed(cluster), bound);
    return listed.height < bound * MARGIN
      ? listed
      : this.search(cluster, this.remaining, Number.POSITIVE_INFINITY);
  }

  merge({ low, high, height }: Merge): void {
    const { sizes, lists } = this;
    const { columns, values } = this.centroids;
    const total = sizes[low] + sizes[high];
    // Lance and Williams's update bounds the clusters on neither list, and is least for a single row.
    const [fromLow, fromHigh] = [low, high].map(
      (part) => (sizes[part] + 1) * Math.max(lists.bounds[part], height),
    );
    const bound = (fromLow + fromHigh - height) / (total + 1);
    for (let a = low * columns, b = high * columns, end = a + columns; a < end; a++, b++) {
      // As a step from one centroid towards the other, the mean of identical rows stays exact.
      values[a] += (sizes[high] / total) * (values[b] - values[a]);
    }
    sizes[low] = total;
    this.parents[high] = low;
    this.remaining = without(this.remaining, high);
    this.search(low, this.listed(low, high), bound);
  }
}
