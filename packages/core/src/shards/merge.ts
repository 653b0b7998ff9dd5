import type { Rescore } from '../certainty/standard-errors.js';
import { createMatrix, indexRange, type Matrix } from '../data/matrix.js';
import { ClustercertError } from '../errors.js';
import { conclude } from '../flow/conclude.js';
import { bindScorer } from '../flow/measure.js';
import { selectCells } from '../flow/rows.js';
import type { Catalog } from '../methods/catalog.js';
import {
  checkCalibration,
  overrideTuning,
  RUN_NAMES,
  refuseUnknown,
  TUNING_NAMES,
  type TuningOptions,
} from '../options.js';
import type { Assessment } from '../result/assessment.js';
import type { Measurement } from '../result/measurement.js';
import { type Context, createContext, type RunOptions } from '../run/context.js';
import { checkStored } from '../stored/shape.js';
import { toGroups } from '../truth/groups.js';
import { type Shard, shardShape } from './format.js';

/** Tuning options replace those that the shards were made with. */
export interface MergeOptions extends TuningOptions, Omit<RunOptions, 'seed'> {
  /** What to call each shard in errors, such as its file's name. */
  readonly names?: readonly string[];
  /** Where to find the scorer. Only sampled shards need it, for their standard errors. */
  readonly catalog?: Catalog;
}

function refuse(message: string): never {
  throw new ClustercertError('invalid-shard', message);
}

/** The shards in order, once they are known to be all of one job, each once. */
function completeSet(parsed: readonly unknown[], names: readonly string[] = []): Shard[] {
  if (parsed.length === 0) refuse('There are no shards to merge. Give every shard of one job.');
  const name = (at: number): string => names[at] ?? `Item ${at + 1}`;
  const shards = parsed.map((json, at) => checkStored<Shard>(json, 'shard', shardShape, name(at)));
  const { job, count } = shards[0];
  const seenAt = new Map<number, number>();
  for (const [at, shard] of shards.entries()) {
    if (shard.job !== job) {
      refuse(
        `${name(at)} belongs to another job than ${name(0)}: the data, labels, options, release or number of shards differ. Run every shard with the same command.`,
      );
    }
    const earlier = seenAt.get(shard.index);
    if (earlier !== undefined)
      refuse(
        `Shard ${shard.index} of ${count} is repeated, in ${name(earlier)} and ${name(at)}. Give each shard once.`,
      );
    seenAt.set(shard.index, at);
  }
  const absent = [];
  for (let index = 1; index <= count && absent.length < 10; index++)
    if (!seenAt.has(index)) absent.push(index);
  if (absent.length > 0) {
    const more = count - shards.length - absent.length;
    refuse(
      `Missing shard${absent.length > 1 ? 's' : ''} ${absent.join(', ')}${more > 0 ? ` and ${more} more` : ''} of ${count}. Run --shard ${absent[0]}/${count}, and merge every part.`,
    );
  }
  return shards.sort((a, b) => a.index - b.index);
}

function join(shards: readonly Shard[]): Measurement {
  const [{ size, clusters, method, truth, meanErrors }] = shards;
  const labels = shards.flatMap((shard) => shard.labels);
  const positions = indexRange(0, size).filter((position) => labels[position] !== null);
  const stack = (field: 'means' | 'affinities' | 'meanErrors'): Matrix => {
    const matrix = createMatrix(positions.length, clusters.length);
    let filled = 0;
    for (const { [field]: values = [] } of shards) {
      matrix.values.set(values, filled);
      filled += values.length;
    }
    return matrix;
  };
  return {
    input: { size, ids: shards.flatMap(({ ids }) => ids) },
    positions,
    clusters,
    labels: positions.map((position) => labels[position] as number),
    groups:
      truth &&
      toGroups(
        selectCells(
          shards.flatMap((shard) => shard.truth ?? []),
          positions,
        ),
      ),
    means: stack('means'),
    affinities: stack('affinities'),
    meanErrors: meanErrors && stack('meanErrors'),
    record: method,
  };
}

function rescorer({ labels, record }: Measurement, catalog: Catalog | undefined, context: Context): Rescore {
  const distances = {
    size: labels.length,
    between: (): never =>
      refuse(
        'Shards hold no distances, and this scorer needs them for standard errors. Use --sample or --shard, not both.',
      ),
  };
  let rescore: Rescore | undefined;
  return (means, rows) => {
    if (!catalog) refuse('Merging sampled shards needs their scorer. Pass a catalog that holds it.');
    rescore ??= bindScorer(catalog.create('scorer', record.scorer), { distances, labels }, context);
    return rescore(means, rows);
  };
}

/** Joins the shards of one job, as objects or parsed JSON in any order, then tunes and flags over the whole. */
export async function merge(shards: readonly unknown[], options: MergeOptions = {}): Promise<Assessment> {
  refuseUnknown(options, ['names', 'catalog', ...TUNING_NAMES, ...RUN_NAMES]);
  const ordered = completeSet(shards, options.names);
  const measurement = join(ordered);
  const tuning = overrideTuning(measurement.record, options);
  checkCalibration(tuning, { truth: !!measurement.groups, partitioner: false });
  const warnings = [...new Set(ordered.flatMap((shard) => shard.warnings))];
  const context = createContext({ ...options, seed: measurement.record.seed }, warnings);
  return conclude(
    measurement,
    { tuning, warnings, rescore: rescorer(measurement, options.catalog, context) },
    context,
  );
}
