import { type Context, type Distances, indexRange, type Matrix } from '@clustercert/core';
import { createPointSet, type PointSet } from '@clustercert/kernels';
import { createWardSearch, type WardSearch } from '@clustercert/kernels/internal';
import type { Clusters } from './chain.js';
import { wardFactor } from './linkages.js';
import { type Merge, mergeOf, rootOf } from './merges.js';
import { LENGTH, listNeighbours, ShortLists } from './short-lists.js';

/** A list is trusted only this far below its bound, which has rounding of its own. */
const MARGIN = 1 - 1e-9;

/**
 * Clusters under Ward's criterion, kept as centroids with no matrix. Heights are the squares of `ward.D2`'s.
 *
 * A cluster's short list stays true as others merge: by reducibility, a union of clusters beyond its bound is
 * beyond it too. So most searches read a short list alone, and still find the exact nearest.
 */
export class WardClusters implements Clusters {
  readonly size: number;
  /** The least weight of a row, and so of any cluster. */
  private readonly lightest: number;
  /** Leads from each row to its cluster. */
  private readonly parents: Int32Array;
  /** The centroids of the clusters that remain. */
  private readonly remaining: PointSet;
  /** Space for the clusters on two lists, and a mark on each while they are gathered. */
  private readonly gathered = new Int32Array(2 * LENGTH);
  private readonly marks: Uint8Array;

  private constructor(
    private readonly centroids: Matrix,
    private readonly sizes: Float64Array,
    private readonly lists: ShortLists,
    private readonly kernel: WardSearch | undefined,
  ) {
    this.size = centroids.rows;
    this.lightest = sizes.reduce((least, weight) => Math.min(least, weight));
    this.parents = indexRange(0, this.size);
    this.remaining = kernel ?? createPointSet(centroids);
    this.marks = new Uint8Array(this.size);
  }

  /** A cluster for each of the points, which have these distances. Merging overwrites the points. */
  static async create(
    points: Matrix,
    distances: Distances,
    context: Context,
    weights?: Float64Array,
  ): Promise<WardClusters> {
    const sizes = weights?.slice() ?? new Float64Array(points.rows).fill(1);
    const kernel = createWardSearch(points, sizes);
    const lists = await (kernel
      ? ShortLists.searched(kernel, points.rows, context)
      : listNeighbours(distances, context, weights));
    return new WardClusters(points, sizes, lists, kernel);
  }

  /** Finds the nearest of those `listed`, or of all, and remakes the list. The rest must be at `bound` or beyond. */
  private search(cluster: number, listed: Int32Array | undefined, bound: number): Merge {
    const { lists, sizes, remaining } = this;
    const { bounds } = lists;
    const others = listed ?? remaining.members();
    const squares = remaining.squaresFrom(cluster, listed);
    lists.reset(cluster, bound);
    const own = sizes[cluster];
    const leastFactor = wardFactor(own, this.lightest);
    let least = Number.POSITIVE_INFINITY;
    let neighbour = cluster;
    for (let at = 0; at < others.length; at++) {
      const other = others[at];
      // Most of the others are out of reach before their own factor is worked out.
      const floor = leastFactor * squares[at];
      if (other === cluster || (floor > least && floor > bounds[cluster])) continue;
      const height = wardFactor(own, sizes[other]) * squares[at];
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
    const { gathered, marks, parents } = this;
    let count = 0;
    for (const owner of owners) {
      const list = this.lists.of(owner);
      for (let at = 0; at < list.length; at++) {
        if (list[at] < 0) continue;
        const cluster = rootOf(parents, list[at]);
        if (!marks[cluster]) gathered[count++] = cluster;
        marks[cluster] = 1;
      }
    }
    for (let at = 0; at < count; at++) marks[gathered[at]] = 0;
    return gathered.subarray(0, count);
  }

  nearest(cluster: number): Merge {
    const bound = this.lists.bounds[cluster];
    const listed = this.search(cluster, this.listed(cluster), bound);
    if (listed.height < bound * MARGIN) return listed;
    return this.search(cluster, this.kernel?.fromOne(cluster, LENGTH), Number.POSITIVE_INFINITY);
  }

  merge({ low, high, height }: Merge): void {
    const { sizes, lists, lightest } = this;
    const { columns, values } = this.centroids;
    const total = sizes[low] + sizes[high];
    // Lance and Williams's update bounds the clusters on neither list, and is least for the lightest row.
    const [fromLow, fromHigh] = [low, high].map(
      (part) => (sizes[part] + lightest) * Math.max(lists.bounds[part], height),
    );
    const bound = (fromLow + fromHigh - lightest * height) / (total + lightest);
    for (let a = low * columns, b = high * columns, end = a + columns; a < end; a++, b++) {
      // As a step from one centroid towards the other, the mean of identical rows stays exact.
      values[a] += (sizes[high] / total) * (values[b] - values[a]);
    }
    sizes[low] = total;
    this.parents[high] = low;
    this.remaining.remove(high);
    this.remaining.refresh(low);
    this.search(low, this.listed(low, high), bound);
  }
}
