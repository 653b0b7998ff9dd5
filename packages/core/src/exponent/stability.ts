import { createMatrix, type Matrix, matrixRow } from '../data/matrix.js';
import { ClustercertError } from '../errors.js';
import { guardMethod } from '../methods/guard.js';
import type { PartitionerOf, Subsample } from '../methods/partitioner.js';
import type { TuningOptions } from '../options.js';
import { type BoundPartitioner, checkLabels } from '../partition/fit.js';
import { matchLabels } from '../partition/matching.js';
import { partitionSubsample } from '../partition/subsample.js';
import { counted } from '../phrases.js';
import type { Context } from '../run/context.js';
import { createRandom } from '../run/random.js';

const STABILITY_STREAM = -2;

function drawSubsamples(size: number, k: number, options: TuningOptions, seed: number): Subsample[] {
  const { subsamples = 40, subsampleFraction = 0.8 } = options;
  const count = Math.min(size - 1, Math.round(size * subsampleFraction));
  if (count <= k) {
    throw new ClustercertError(
      'invalid-k',
      `A subsample of ${counted(count, 'row')} is too small for ${k} clusters. Raise --subsample-fraction, lower k, or use --target-rate.`,
    );
  }
  const random = createRandom(seed, STABILITY_STREAM);
  return Array.from({ length: subsamples }, () => ({
    rows: random.sample(size, count),
    seed: random.integer(2 ** 31),
  }));
}

async function recluster(
  { partitioner, input }: BoundPartitioner,
  k: number,
  subsamples: readonly Subsample[],
  context: Context,
): Promise<(Int32Array | undefined)[]> {
  const atOnce = await (partitioner as PartitionerOf<string, unknown>).repeat?.(
    input,
    k,
    subsamples,
    context,
  );
  if (atOnce) return atOnce;
  const partitions = [];
  for (const subsample of subsamples) {
    partitions.push(await partitionSubsample(partitioner, input, k, subsample, context));
    await context.progress('Re-clustering subsamples', partitions.length, subsamples.length);
  }
  return partitions;
}

/**
 * Each row's share of votes for each of the k clusters of `labels`, over re-clustered subsamples aligned
 * to them. A row that no subsample held has a row of zeros.
 */
export async function stabilityVotes(
  bound: BoundPartitioner,
  labels: Int32Array,
  k: number,
  options: TuningOptions,
  context: Context,
): Promise<Matrix> {
  const guard = guardMethod('partitioner', bound.partitioner);
  const subsamples = drawSubsamples(labels.length, k, options, context.seed);
  const partitions = await guard.call(() => recluster(bound, k, subsamples, context), bound.input);
  if (!Array.isArray(partitions) || partitions.length !== subsamples.length) {
    throw guard.fault(`did not return a partition for each of the ${subsamples.length} subsamples`);
  }
  const votes = createMatrix(labels.length, k);
  for (const [at, { rows }] of subsamples.entries()) {
    const partition = partitions[at];
    if (!partition) continue;
    const found = checkLabels(partition, rows.length, k, guard);
    const matches = matchLabels(
      found,
      k,
      rows.map((row) => labels[row]),
      k,
    );
    for (let member = 0; member < rows.length; member++)
      votes.values[rows[member] * k + matches[found[member]]]++;
  }
  const failed = partitions.filter((partition) => !partition).length;
  const failure = `${bound.partitioner.name} could not find ${k} clusters in ${failed} of ${subsamples.length} subsamples`;
  if (failed > subsamples.length / 2) {
    throw new ClustercertError('fit-failed', `${failure}. Lower k, or raise --subsample-fraction.`);
  }
  if (failed > 0) context.warn(`${failure}, which cast no votes.`);
  for (let row = 0; row < votes.rows; row++) {
    const counts = matrixRow(votes, row);
    const total = counts.reduce((sum, count) => sum + count, 0);
    if (total > 0) for (let cluster = 0; cluster < k; cluster++) counts[cluster] /= total;
  }
  return votes;
}
