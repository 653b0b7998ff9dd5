import type { Context } from '../base/context.js';
import type { Distances } from '../data/distances.js';
import type { Weights } from '../data/weights.js';
import { exactMeans, type Means, sampledMeans } from '../statistics/means.js';
import type { Run } from './run.js';

/** The individuals whom rows are measured against. */
export interface Members {
  readonly distances: Distances;
  /** Every individual's cluster. Noise and new individuals have −1. */
  readonly labels: Int32Array;
  readonly k: number;
  readonly weights?: Weights;
}

export function membersOf({
  individuals,
  distances,
  partition,
}: Pick<Run, 'individuals' | 'distances' | 'partition'>): Members {
  return { distances, labels: partition.labels, k: partition.clusters.length, weights: individuals.weights };
}

/** The costly step: the mean distance from each of `rows` to each cluster, exact or from a sample of its members. */
export function makeMeans(
  { distances, labels, k, weights }: Members,
  rows: Int32Array,
  sample: number | undefined,
  context: Context,
): Promise<Means> {
  const request = { labels, k, rows };
  return sample
    ? sampledMeans(distances, request, sample, context)
    : exactMeans(distances, request, context, weights);
}
