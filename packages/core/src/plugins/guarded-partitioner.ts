import type { Context } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import { counted } from '../base/phrases.js';
import type { Partition, Partitioner, PartitionerInput, PartitionerOf } from '../contracts/partitioner.js';
import { isList } from '../data/rows.js';
import type { Weights } from '../data/weights.js';
import { type Guard, guardMethod } from './guard.js';

/** A partitioner with the input that it declared it needs. */
export interface BoundPartitioner {
  readonly partitioner: Partitioner;
  readonly input: PartitionerInput;
  readonly weights?: Weights;
}

/** Refuses any k but a whole number from `least` to one less than the number of rows. */
export function checkK(k: number, size: number, least = 2): void {
  if (Number.isInteger(k) && k >= least && k < size) return;
  throw new ClustercertError(
    'invalid-k',
    `k is ${k}, but the data has ${counted(size, 'row')}. Choose a whole number k from ${least} to ${size - 1}.`,
  );
}

/** The labels of what a partitioner returned. */
export function labelsOf(partition: Partition, size: number, k: number, guard: Guard): Int32Array {
  if (isList(partition)) throw guard.fault('returned a bare array, but must return an object: { labels }');
  return checkLabels(partition?.labels, size, k, guard);
}

export function checkLabels(labels: ArrayLike<number>, size: number, k: number, guard: Guard): Int32Array {
  if (labels?.length !== size) throw guard.fault(`did not return a label for each of the ${size} rows`);
  for (let row = 0; row < size; row++) {
    if (Number.isInteger(labels[row]) && labels[row] >= 0 && labels[row] < k) continue;
    throw guard.fault(
      `returned the label ${labels[row]}, but labels must be whole numbers from 0 to ${k - 1}`,
    );
  }
  return Int32Array.from(labels);
}

/** Runs a partitioner, and checks what it returns. */
export async function fitPartition(
  { partitioner, input, weights }: BoundPartitioner,
  size: number,
  k: number,
  context: Context,
): Promise<Partition & { labels: Int32Array }> {
  const guard = guardMethod('partitioner', partitioner);
  const partition = await guard.call(
    () => (partitioner as PartitionerOf<string, unknown>).partition(input, k, context, weights),
    input,
  );
  const labels = labelsOf(partition, size, k, guard);
  const { medoids } = partition;
  const isRow = (row: number): boolean => Number.isInteger(row) && row >= 0 && row < size;
  if (medoids && !labels.every((label) => isRow(medoids[label]))) {
    throw guard.fault(`did not return a medoid from 0 to ${size - 1} for each cluster`);
  }
  return {
    labels,
    medoids,
    details: guard.details(partition.details),
    memberships: partition.memberships && guard.matrix(partition.memberships, size, k, 'memberships'),
  };
}
