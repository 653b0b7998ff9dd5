import { type Context, createContext } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import type { Partitioner, PartitionerInput, PartitionerOf, Subsample } from '../contracts/partitioner.js';
import type { Distances } from '../data/distances.js';
import { type Matrix, selectMatrixRows } from '../data/matrix.js';
import { selectDistances } from '../data/subset.js';
import { selectRows, type Table } from '../data/table.js';
import { guardMethod } from './guard.js';
import { type BoundPartitioner, checkLabels, labelsOf } from './guarded-partitioner.js';

function selectInput({ needs }: Partitioner, input: PartitionerInput, rows: Int32Array): PartitionerInput {
  if (needs === 'table') return selectRows(input as Table, rows);
  return needs === 'distances'
    ? selectDistances(input as Distances, rows)
    : selectMatrixRows(input as Matrix, rows);
}

/** The labels of one subsample, found quietly on one thread; undefined if it cannot bear k clusters. */
export async function partitionSubsample(
  partitioner: Partitioner,
  input: PartitionerInput,
  k: number,
  { rows, seed }: Subsample,
  { signal, maxMemory }: Pick<Context, 'signal' | 'maxMemory'>,
): Promise<Int32Array | undefined> {
  try {
    const context = createContext({ seed, threads: 1, signal, maxMemory });
    const partition = await (partitioner as PartitionerOf<string, unknown>).partition(
      selectInput(partitioner, input, rows),
      k,
      context,
    );
    return labelsOf(partition, rows.length, k, guardMethod('partitioner', partitioner));
  } catch (error) {
    if (error instanceof ClustercertError && ['invalid-k', 'fit-failed'].includes(error.code))
      return undefined;
    throw error;
  }
}

/** The labels of each subsample, by the partitioner's fast path if it has one. */
export async function partitionSubsamples(
  { partitioner, input }: BoundPartitioner,
  k: number,
  subsamples: readonly Subsample[],
  context: Context,
): Promise<(Int32Array | undefined)[]> {
  const guard = guardMethod('partitioner', partitioner);
  const partitions = await guard.call(async () => {
    const atOnce = await (partitioner as PartitionerOf<string, unknown>).repeat?.(
      input,
      k,
      subsamples,
      context,
    );
    if (atOnce) return atOnce;
    const found = [];
    for (const subsample of subsamples) {
      found.push(await partitionSubsample(partitioner, input, k, subsample, context));
      await context.progress('Re-clustering subsamples', found.length, subsamples.length);
    }
    return found;
  }, input);
  if (!Array.isArray(partitions) || partitions.length !== subsamples.length) {
    throw guard.fault(`did not return a partition for each of the ${subsamples.length} subsamples`);
  }
  return subsamples.map(({ rows }, at) =>
    partitions[at] ? checkLabels(partitions[at], rows.length, k, guard) : undefined,
  );
}
