import type { Context } from '@clustercert/core';
import { compareMerges, MERGING_STAGE, type Merge } from './merges.js';

/** The clusters that remain, each named by its first row. */
export interface Clusters {
  /** The number of rows. */
  readonly size: number;
  /** A cluster's merge with its nearest neighbour; the earliest, on a tie. */
  nearest(cluster: number): Merge;
  merge(merge: Merge): void;
}

/**
 * The nearest-neighbour chain (Benzécri; Juan), for reducible linkages. It walks from each cluster to its nearest
 * until two are each other's, which may merge at once: at most 3n searches in all.
 */
export async function mergeByChain(clusters: Clusters, context: Context): Promise<Merge[]> {
  const { size } = clusters;
  const merges: Merge[] = [];
  const chain: { cluster: number; link?: Merge }[] = [];
  // Chains start from the oldest cluster, which leaves the searches from large ones until few remain.
  const starts = Array.from({ length: size }, (_, row) => row);
  /** Whether a cluster is on the chain, or merged away. */
  const taken = new Uint8Array(size);
  let next = 0;
  while (merges.length < size - 1) {
    for (; chain.length === 0; next++) if (!taken[starts[next]]) chain.push({ cluster: starts[next] });
    const { cluster, link } = chain[chain.length - 1];
    taken[cluster] = 1;
    const nearest = clusters.nearest(cluster);
    const neighbour = nearest.low === cluster ? nearest.high : nearest.low;
    // Only rounding can lead further back than the last link, and then that link is as good as tied.
    if (link && taken[neighbour]) {
      clusters.merge(link);
      merges.push(link);
      taken[link.low] = 0;
      starts.push(link.low);
      chain.length -= 2;
    } else chain.push({ cluster: neighbour, link: nearest });
    await context.progress(MERGING_STAGE, size ** 2 - (size - merges.length) ** 2, size ** 2 - 1);
  }
  return merges.sort(compareMerges);
}
