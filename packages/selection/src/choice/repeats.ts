import type { Context, Partitioner, Subsample } from '@clustercert/core';
import { bindPartitioner, partitionSubsamples } from '@clustercert/core/internal';
import { type Source, selectSource } from '../source.js';
import { type Partitions, partitionAtEach } from './partitions.js';

/** A context for one step of a longer stage. It warns of nothing, and reports the stage's progress as its own. */
export function stepOf(context: Context, stage: string, done: number, total: number): Context {
  return { ...context, warn: () => {}, progress: () => context.progress(stage, done, total) };
}

/**
 * Clusters each subsample at each k. A partitioner that shares work between ks takes one subsample at a time.
 * One that works on coordinates takes one k at a time, so that it can spread the subsamples over threads.
 */
export async function partitionRepeats(
  source: Source,
  subsamples: readonly Subsample[],
  partitioner: Partitioner,
  ks: readonly number[],
  contextAt: (share: number) => Context,
): Promise<Partitions[]> {
  if (partitioner.needs !== 'coordinates' || partitioner.partitionEach) {
    const found: Partitions[] = [];
    for (const { rows, seed } of subsamples) {
      const context = { ...contextAt(found.length / subsamples.length), seed };
      found.push(await partitionAtEach(selectSource(source, rows), partitioner, ks, context));
    }
    return found;
  }
  const bound = bindPartitioner(partitioner, source.distances, source.features);
  const found = subsamples.map(() => new Map<number, Int32Array>());
  for (const [done, k] of ks.filter((each) => each < subsamples[0].rows.length).entries()) {
    const partitions = await partitionSubsamples(bound, k, subsamples, contextAt(done / ks.length));
    for (const [at, labels] of partitions.entries()) {
      if (labels && new Set(labels).size === k) found[at].set(k, labels);
    }
  }
  return found;
}
