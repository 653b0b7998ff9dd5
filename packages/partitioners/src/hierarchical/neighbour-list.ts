import type { Context } from '@clustercert/core';
import { distanceBetween } from '../pairs.js';
import type { MatrixClusters } from './matrix-clusters.js';
import { MERGING_STAGE, type Merge, mergeOf } from './merges.js';

/** Distances read between pauses. One merge can call for a search from every cluster. */
const WORK_BETWEEN_PAUSES = 2 ** 16;

function isStale({ low, high }: Merge, made: Merge): boolean {
  return low === made.low || high === made.low || high === made.high;
}

/**
 * Anderberg's method: always merge the closest pair, found from a list of each cluster's nearest later one.
 * It suits every linkage, and it breaks ties as R's `hclust` does: the earliest pair wins, except that a
 * cluster keeps its neighbour when a union comes only as near. Its time is usually quadratic, at worst cubic.
 */
export async function mergeByList(clusters: MatrixClusters, context: Context): Promise<Merge[]> {
  const { size } = clusters;
  const merges: Merge[] = [];
  const nearest: Merge[] = [];
  let work = WORK_BETWEEN_PAUSES;
  while (merges.length < size - 1) {
    const { remaining } = clusters;
    const last = merges.at(-1);
    let best: Merge | undefined;
    for (let at = 0; at < remaining.length; at++) {
      const cluster = remaining[at];
      if (!last || isStale(nearest[cluster], last)) {
        nearest[cluster] = clusters.nearestFrom(cluster, at + 1);
        work += remaining.length;
      } else if (cluster < last.low) {
        const height = distanceBetween(clusters.pairs, cluster, last.low);
        if (height < nearest[cluster].height) nearest[cluster] = mergeOf(cluster, last.low, height);
      }
      if (!best || nearest[cluster].height < best.height) best = nearest[cluster];
      if (work >= WORK_BETWEEN_PAUSES) {
        work = 0;
        await context.progress(MERGING_STAGE, size ** 2 - remaining.length ** 2, size ** 2 - 1);
      }
    }
    clusters.merge(best as Merge);
    merges.push(best as Merge);
  }
  return merges;
}
