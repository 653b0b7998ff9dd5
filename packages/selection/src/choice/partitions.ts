import {
  type Awaitable,
  ClustercertError,
  type Context,
  fromCondensed,
  type Partition,
  type Partitioner,
  type PartitionerOf,
  toCondensed,
} from '@clustercert/core';
import { type BoundPartitioner, bindPartitioner, findClustering } from '@clustercert/core/internal';
import { type Source, widthOf } from '../source.js';

/** The labels at each k that could be reached, numbered by first appearance. */
export type Partitions = ReadonlyMap<number, Int32Array>;

/** Up to this many columns, a distance's own sums are faster than reading held pairs. */
const MOST_COLUMNS_FOR_SUMS = 50;

/** The same data with every distance measured once and held, where that saves work and fits in memory. */
export async function holdDistances(
  source: Source,
  { needs }: Partitioner,
  context: Context,
): Promise<Source> {
  const { size, ids, coordinates, condensed, sums, sumsAcceptWeights } = source.distances;
  const narrow = widthOf(source) <= MOST_COLUMNS_FOR_SUMS;
  // A partitioner may need a working copy of the pairs beside these.
  const fits = 8 * size * size <= context.maxMemory * 1e9;
  if (condensed || !fits || (coordinates && narrow && needs !== 'distances')) return source;
  const held = fromCondensed(size, await toCondensed(source.distances, context, 'Use fewer rows'));
  return { ...source, distances: { ...held, ids, coordinates, ...(narrow && { sums, sumsAcceptWeights }) } };
}

/** The partitioner with `partition` served by one call of its fast path, so that core checks each result. */
function sharingWork(bound: BoundPartitioner, ks: readonly number[]): BoundPartitioner {
  const { partitioner, input, weights } = bound;
  const each = (partitioner as PartitionerOf<string, unknown>).partitionEach?.bind(partitioner);
  if (!each) return bound;
  let all: Awaitable<Partition[]> | undefined;
  const partition = async (_: unknown, k: number, context: Context): Promise<Partition> => {
    all ??= each(input, ks, context, weights);
    return (await all)[ks.indexOf(k)];
  };
  return { ...bound, partitioner: { ...partitioner, partition } };
}

/** Clusters the data at each k. One that the partitioner cannot reach is left out, with a warning. */
export async function partitionAtEach(
  { distances, features, weights }: Source,
  partitioner: Partitioner,
  ks: readonly number[],
  context: Context,
): Promise<Partitions> {
  const possible = ks.filter((k) => k < distances.size);
  const bound = sharingWork(bindPartitioner(partitioner, distances, features, weights), possible);
  const partitions = new Map<number, Int32Array>();
  for (const [done, k] of possible.entries()) {
    try {
      const { labels, clusters } = await findClustering(bound, distances, k, context);
      if (clusters.length === k) partitions.set(k, labels);
    } catch (error) {
      if (!(error instanceof ClustercertError && ['invalid-k', 'fit-failed'].includes(error.code)))
        throw error;
      context.warn(`Left out k = ${k}. ${error.message}`);
    }
    await context.progress('Clustering at each k', done + 1, possible.length);
  }
  return partitions;
}
