import { type Rows, toTable } from '../data/rows.js';
import { type CategoricalColumn, selectRows, type Table } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import { type Features, prepareFeatures, setAuxiliaryAside } from '../features/features.js';
import type { Dissimilarity, Distances } from '../methods/dissimilarity.js';
import { guardMethod } from '../methods/guard.js';
import { type AssessOptions, checkAssessOptions, checkTuning } from '../options.js';
import { guardDistances } from '../pairs/guarded.js';
import { selectDistances } from '../pairs/subset.js';
import { type BoundPartitioner, bindPartitioner, checkK, findClustering } from '../partition/fit.js';
import { type Clustering, givenClustering } from '../partition/given.js';
import { counted } from '../phrases.js';
import type { RunRecord } from '../result/fields.js';
import { recordMethod } from '../result/measurement.js';
import { type Context, requireMemory } from '../run/context.js';
import { toGroups } from '../truth/groups.js';
import { VERSION } from '../version.js';
import { rowsToAnalyse, selectCells } from './rows.js';

/** A run up to its partition. */
export interface Prepared extends Clustering {
  readonly input: Pick<Distances, 'size' | 'ids'>;
  readonly positions: Int32Array;
  readonly distances: Distances;
  readonly groups?: CategoricalColumn;
  readonly record: RunRecord;
  readonly features?: Features;
  readonly dissimilarity?: Dissimilarity;
  readonly bound?: BoundPartitioner;
}

function readInput(
  data: Rows | Distances,
  { dissimilarity, scale, reduce }: AssessOptions,
): Table | Distances {
  if (typeof (data as Distances)?.between === 'function') {
    if (!dissimilarity && !scale && !reduce) return data as Distances;
    throw new ClustercertError(
      'invalid-option',
      '--distance, --scale and --reduce act on columns, and ready distances have none. Drop them.',
    );
  }
  if (!dissimilarity) {
    throw new ClustercertError(
      'invalid-option',
      'Rows need a dissimilarity. Pass one, such as euclidean() from @clustercert/distances.',
    );
  }
  const table = toTable(data as Rows);
  return table.size > 0 ? setAuxiliaryAside(table, dissimilarity) : table;
}

export async function prepareDistances(
  table: Table,
  dissimilarity: Dissimilarity,
  context: Context,
): Promise<Distances> {
  const guard = guardMethod('dissimilarity', dissimilarity);
  return guardDistances(await guard.call(() => dissimilarity.prepare(table, context), table), guard, table);
}

async function findDistances(
  input: Table | Distances,
  positions: Int32Array,
  options: AssessOptions,
  context: Context,
): Promise<Pick<Prepared, 'distances' | 'features'>> {
  const whole = positions.length === input.size;
  if ('between' in input) {
    const kept = whole ? input : selectDistances(input, positions);
    return {
      distances: guardDistances(kept, guardMethod('dissimilarity', { name: 'ready distances' }), kept),
    };
  }
  const dissimilarity = options.dissimilarity as Dissimilarity;
  const features = await prepareFeatures(
    whole ? input : selectRows(input, positions),
    dissimilarity,
    options,
    context,
  );
  return { features, distances: await prepareDistances(features.table, dissimilarity, context) };
}

/** Checks the options and the data, prepares the distances, and finds or reads the partition. */
export async function prepare(
  data: Rows | Distances,
  settings: AssessOptions,
  context: Context,
): Promise<Prepared> {
  const options = checkAssessOptions(settings);
  const { dissimilarity, partitioner, reduce, scorer, scale, missing, sample, source } = options;
  const input = readInput(data, options);
  const positions = rowsToAnalyse(input, options, context);
  const size = positions.length;
  if (size < 3) {
    throw new ClustercertError(
      'invalid-data',
      `There ${size === 1 ? 'is' : 'are'} ${counted(size, 'row')} to analyse, but two clusters need at least 3. Check that the whole data set was read.`,
    );
  }
  const noise = options.noise === undefined ? undefined : String(options.noise);
  const given = options.labels && givenClustering(selectCells(options.labels, positions), noise, context);
  const k = given?.clusters.length ?? (options.k as number);
  checkK(k, size);
  // Means, affinities, probabilities and one working copy.
  requireMemory(
    4 * 8 * size * k,
    context,
    `Scoring ${counted(size, 'row')} against ${counted(k, 'cluster')}`,
    'Use fewer clusters',
  );
  const groups = options.truth && toGroups(selectCells(options.truth, positions));
  const { distances, features } = await findDistances(input, positions, options, context);
  const bound = partitioner && bindPartitioner(partitioner, distances, features);
  const found = bound && (await findClustering(bound, distances, k, context));
  const { clusters, labels } = (found ?? given) as Clustering;
  const record: RunRecord = {
    version: VERSION,
    seed: context.seed,
    columns: features?.given.columns.map(({ name }) => name) ?? [],
    scale: scale || undefined,
    missing,
    noise,
    reduce: reduce && recordMethod(reduce, { explained: features?.projection?.explained }),
    dissimilarity: dissimilarity ? recordMethod(dissimilarity, distances.details) : null,
    partitioner: partitioner ? recordMethod(partitioner, found?.details) : null,
    k,
    scorer: recordMethod(scorer),
    sample,
    ...checkTuning(options),
    source,
  };
  return {
    input: { size: input.size, ids: input.ids },
    record: JSON.parse(JSON.stringify(record)),
    positions,
    distances,
    features,
    dissimilarity,
    bound,
    clusters,
    labels,
    groups,
  };
}
