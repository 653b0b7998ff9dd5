import { type Matrix, selectMatrixRows } from '../data/matrix.js';
import { selectRows, type Table } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import type { Distances } from '../methods/dissimilarity.js';
import { guardMethod } from '../methods/guard.js';
import type { Awaitable } from '../methods/method.js';
import type { Partition, Partitioner, Subsample } from '../methods/partitioner.js';
import { selectDistances } from '../pairs/subset.js';
import { type Context, createContext } from '../run/context.js';
import { checkLabels } from './fit.js';

/** What a partitioner is handed, according to its `needs`. */
export type PartitionerInput = Distances | Matrix | Table;

function partitionRows(
  partitioner: Partitioner,
  input: PartitionerInput,
  k: number,
  rows: Int32Array,
  context: Context,
): Awaitable<Partition> {
  if (partitioner.needs === 'table')
    return partitioner.partition(selectRows(input as Table, rows), k, context);
  if (partitioner.needs === 'distances') {
    return partitioner.partition(selectDistances(input as Distances, rows), k, context);
  }
  return partitioner.partition(selectMatrixRows(input as Matrix, rows), k, context);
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
    const partition = await partitionRows(partitioner, input, k, rows, context);
    return checkLabels(partition?.labels, rows.length, k, guardMethod('partitioner', partitioner));
  } catch (error) {
    if (error instanceof ClustercertError && ['invalid-k', 'fit-failed'].includes(error.code))
      return undefined;
    throw error;
  }
}
