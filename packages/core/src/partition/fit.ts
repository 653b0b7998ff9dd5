import { rowId, type Table, toMatrix } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import type { Features } from '../features/features.js';
import { conform } from '../features/needs.js';
import type { Distances } from '../methods/dissimilarity.js';
import { type Guard, guardMethod } from '../methods/guard.js';
import type { DataNeeds, Details } from '../methods/method.js';
import type { Partition, Partitioner, PartitionerOf } from '../methods/partitioner.js';
import { counted } from '../phrases.js';
import type { Context } from '../run/context.js';
import type { Clustering } from './given.js';
import type { PartitionerInput } from './subsample.js';

/** A partitioner with the input that it declared it needs. */
export interface BoundPartitioner {
  readonly partitioner: Partitioner;
  readonly input: PartitionerInput;
}

/** Categories as they were before any reduction; numbers after it, even if the dissimilarity took them as categories. */
function featuresFor({ accepts }: DataNeeds, { given, coded, table, projection }: Features): Table {
  if (accepts === 'categorical') return coded;
  const recoded = !projection && table.columns.some(({ kind }, at) => kind !== given.columns[at].kind);
  return accepts === 'numeric' && recoded ? given : table;
}

export function bindPartitioner(
  partitioner: Partitioner,
  distances: Distances,
  features?: Features,
): BoundPartitioner {
  const bound = (input: PartitionerInput): BoundPartitioner => ({ partitioner, input });
  const { name, needs } = partitioner;
  if (!['distances', 'coordinates', 'table'].includes(needs)) {
    throw guardMethod('partitioner', partitioner).fault(
      'does not declare that it needs distances, coordinates or a table',
    );
  }
  if (partitioner.needs === 'distances') return bound(distances);
  if (partitioner.needs === 'coordinates' && distances.coordinates) return bound(distances.coordinates);
  if (!features) {
    throw new ClustercertError(
      'invalid-data',
      `${name} needs the rows' own values, and ready distances have none. Choose a partitioner that works on distances.`,
    );
  }
  const wants = partitioner.needs === 'table' ? partitioner : ({ name, accepts: 'numeric' } as const);
  const table = conform(featuresFor(wants, features), wants);
  return bound(partitioner.needs === 'table' ? table : toMatrix(table));
}

/** Refuses any k but a whole number from `least` to one less than the number of rows. */
export function checkK(k: number, size: number, least = 2): void {
  if (Number.isInteger(k) && k >= least && k < size) return;
  throw new ClustercertError(
    'invalid-k',
    `k is ${k}, but the data has ${counted(size, 'row')}. Choose a whole number k from ${least} to ${size - 1}.`,
  );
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
  { partitioner, input }: BoundPartitioner,
  size: number,
  k: number,
  context: Context,
): Promise<Partition & { labels: Int32Array }> {
  const guard = guardMethod('partitioner', partitioner);
  const partition = await guard.call(
    () => (partitioner as PartitionerOf<string, unknown>).partition(input, k, context),
    input,
  );
  const labels = checkLabels(partition?.labels, size, k, guard);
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

/** Clusters the data, naming the clusters "1" to "K" in order of first appearance. */
export async function findClustering(
  bound: BoundPartitioner,
  distances: Distances,
  k: number,
  context: Context,
): Promise<Clustering & { details: Details }> {
  const remarks: string[] = [];
  const warn = (message: string): void => {
    remarks.push(message);
    context.warn(message);
  };
  const { labels, medoids, details } = await fitPartition(bound, distances.size, k, { ...context, warn });
  const order = [...new Set(labels)];
  const found = `${bound.partitioner.name} was asked for ${k} clusters, but put rows in only ${order.length}.`;
  if (order.length < 2) {
    throw new ClustercertError('fit-failed', `${found} ${remarks.join(' ') || 'Try another partitioner.'}`);
  }
  if (order.length < k) context.warn(found);
  const renumbered = new Int32Array(k);
  for (const [position, label] of order.entries()) renumbered[label] = position;
  return {
    clusters: order.map((_, position) => String(position + 1)),
    labels: labels.map((label) => renumbered[label]),
    details: {
      ...details,
      ...(medoids && { medoids: order.map((label) => rowId(distances, medoids[label])) }),
    },
  };
}
