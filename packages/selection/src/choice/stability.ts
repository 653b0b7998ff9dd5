import { type Context, createRandom, type Partitioner } from '@clustercert/core';
import { clusterSizes, crossTabulate } from '@clustercert/core/internal';
import { mean } from '@clustercert/ordination/internal';
import type { Source } from '../source.js';
import { STREAM } from '../streams.js';
import type { Partitions } from './partitions.js';
import { partitionRepeats, stepOf } from './repeats.js';

const SUBSAMPLE_SHARE = 0.8;

function countPairs(sizes: Iterable<number>): number {
  let pairs = 0;
  for (const size of sizes) pairs += (size * (size - 1)) / 2;
  return pairs;
}

/** Hubert and Arabie's adjusted Rand index of two labellings, each from 0 to k − 1. */
export function adjustedRand(one: Int32Array, other: Int32Array, k: number): number {
  const [first, second] = [one, other].map((labels) => countPairs(clusterSizes(labels, k)));
  const expected = (first * second) / countPairs([one.length]);
  const most = (first + second) / 2;
  return most === expected
    ? 1
    : (countPairs(crossTabulate(one, k, other, k).values) - expected) / (most - expected);
}

/** For each k that a subsample could bear, the mean agreement of the subsamples' clusters with `partitions`. */
export async function stabilities(
  source: Source,
  partitions: Partitions,
  partitioner: Partitioner,
  subsamples: number,
  context: Context,
): Promise<Map<number, number>> {
  const { size } = source.distances;
  const random = createRandom(context.seed, STREAM.stability);
  const drawn = Array.from({ length: subsamples }, () => ({
    rows: random.sample(size, Math.floor(SUBSAMPLE_SHARE * size)),
    seed: random.integer(2 ** 31),
  }));
  const found = await partitionRepeats(source, drawn, partitioner, [...partitions.keys()], (share) =>
    stepOf(context, 'Re-clustering subsamples', share * subsamples, subsamples),
  );
  const agreements = new Map<number, number[]>();
  for (const [at, { rows }] of drawn.entries()) {
    for (const [k, labels] of found[at]) {
      const whole = partitions.get(k) as Int32Array;
      const agreement = adjustedRand(
        labels,
        rows.map((row) => whole[row]),
        k,
      );
      agreements.set(k, [...(agreements.get(k) ?? []), agreement]);
    }
  }
  return new Map(Array.from(agreements, ([k, values]) => [k, mean(Float64Array.from(values))]));
}
