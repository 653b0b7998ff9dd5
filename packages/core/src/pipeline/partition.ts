import { type Context, requireMemory } from '../base/context.js';
import type { Details } from '../base/details.js';
import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import { counted, quote } from '../base/phrases.js';
import type { CalibratorInput } from '../contracts/calibrator.js';
import type { DataNeeds } from '../contracts/method.js';
import type { Partitioner, PartitionerInput } from '../contracts/partitioner.js';
import { type Clustering, renumber } from '../data/clustering.js';
import type { Distances } from '../data/distances.js';
import { categorize, rowId, type Table, toMatrix } from '../data/table.js';
import { countWhere, type Weights } from '../data/weights.js';
import { guardMethod } from '../plugins/guard.js';
import { type BoundPartitioner, checkK, fitPartition } from '../plugins/guarded-partitioner.js';
import { conform, requireWeightsAccepted } from '../plugins/needs.js';
import { partitionSubsamples } from '../plugins/subsample.js';
import { matchLabels } from '../statistics/matching.js';
import type { Features } from './features.js';
import { type Individuals, selectCells } from './individuals.js';
import type { DataOptions } from './options.js';

/** The clusters, with how they were found if a partitioner found them. */
export interface Partitioning extends Clustering {
  readonly details?: Details;
  readonly recluster?: CalibratorInput['recluster'];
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
  weights?: Weights,
): BoundPartitioner {
  const bound = (input: PartitionerInput): BoundPartitioner => ({ partitioner, input, weights });
  const { name, needs } = partitioner;
  if (!['distances', 'coordinates', 'table'].includes(needs)) {
    throw guardMethod('partitioner', partitioner).fault(
      'does not declare that it needs distances, coordinates or a table',
    );
  }
  requireWeightsAccepted('partitioner', partitioner, weights);
  if (partitioner.needs === 'distances') return bound(distances);
  if (partitioner.needs === 'coordinates' && distances.coordinates) return bound(distances.coordinates);
  if (!features) {
    throw new ClustercertError(
      'invalid-data',
      `${name} needs the rows' own values, and precomputed distances have none. Choose a partitioner that works on distances.`,
    );
  }
  const wants = partitioner.needs === 'table' ? partitioner : ({ name, accepts: 'numeric' } as const);
  const table = conform(featuresFor(wants, features), wants);
  return bound(partitioner.needs === 'table' ? table : toMatrix(table));
}

function reclusterer(bound: BoundPartitioner, labels: Int32Array, k: number): Partitioning['recluster'] {
  return async (subsamples, context) =>
    (await partitionSubsamples(bound, k, subsamples, context)).map((found, at) => {
      const matches =
        found &&
        matchLabels(
          found,
          k,
          subsamples[at].rows.map((row) => labels[row]),
          k,
        );
      return matches && found.map((label) => matches[label]);
    });
}

/** Clusters the data, naming the clusters "1" to "K" in order of first appearance. */
export async function findClustering(
  bound: BoundPartitioner,
  distances: Distances,
  k: number,
  context: Context,
): Promise<Partitioning & { details: Details }> {
  const remarks: string[] = [];
  const warn = (message: string): void => {
    remarks.push(message);
    context.warn(message);
  };
  const { medoids, details, ...fit } = await fitPartition(bound, distances.size, k, { ...context, warn });
  const { labels, order } = renumber(fit.labels);
  const found = `${bound.partitioner.name} was asked for ${k} clusters, but put rows in only ${order.length}.`;
  if (order.length < 2)
    throw new ClustercertError('fit-failed', `${found} ${remarks.join(' ') || 'Try another partitioner.'}`);
  if (order.length < k) context.warn(found);
  return {
    clusters: order.map((_, position) => String(position + 1)),
    labels,
    details: {
      ...details,
      ...(medoids && { medoids: order.map((label) => rowId(distances, medoids[label])) }),
    },
    recluster: reclusterer(bound, labels, order.length),
  };
}

/** A partition made elsewhere, under the user's names, in order of first appearance. */
function givenClustering(
  { positions, weights }: Individuals,
  { labels: all = [], noise }: DataOptions,
  context: Context,
): Clustering {
  const cells = selectCells(all, positions);
  const { levels: clusters, codes: labels } = categorize(
    'labels',
    noise === undefined ? cells : cells.map((cell) => (String(cell) === String(noise) ? null : cell)),
  );
  if (noise !== undefined && !labels.includes(-1))
    context.warn(`No row has the label ${quote(String(noise))}, so ${option('noise')} changed nothing.`);
  const suspect = clusters.find((name) => Number(name) === -1);
  if (suspect !== undefined && noise === undefined)
    context.warn(
      `The label ${suspect} is treated as a cluster. If it marks rows that belong to none, add ${option('noise', suspect)}.`,
    );
  const clustered = countWhere(labels.length, weights, (row) => labels[row] >= 0);
  if (clusters.length < 2 || clusters.length >= clustered) {
    throw new ClustercertError(
      'invalid-k',
      `The labels name ${counted(clusters.length, 'cluster')} among ${counted(clustered, 'row')}, but certainty needs at least 2 clusters and fewer clusters than rows. Check that ${option('labels')} names the clusters.`,
    );
  }
  return { clusters, labels };
}

function requireRoom(size: number, k: number, context: Context): void {
  // Means, affinities, probabilities and one working copy, and the overlap of each pair of clusters.
  requireMemory(
    8 * k * (4 * size + k),
    context,
    `Scoring ${counted(size, 'row')} against ${counted(k, 'cluster')}`,
    'Use fewer clusters',
  );
}

/** Reads the given labels, or runs the partitioner. */
export async function makePartition(
  individuals: Individuals,
  features: Features | undefined,
  distances: Distances,
  options: DataOptions,
  context: Context,
): Promise<Partitioning> {
  const { partitioner, k = 0 } = options;
  if (!partitioner) {
    const given = givenClustering(individuals, options, context);
    requireRoom(distances.size, given.clusters.length, context);
    return given;
  }
  checkK(k, distances.size);
  requireRoom(distances.size, k, context);
  return findClustering(
    bindPartitioner(partitioner, distances, features, individuals.weights),
    distances,
    k,
    context,
  );
}
