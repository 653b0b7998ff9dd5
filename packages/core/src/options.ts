import type { Cell } from './data/rows.js';
import { ClustercertError } from './errors.js';
import { ESSENTIAL } from './methods/define.js';
import type { Dissimilarity } from './methods/dissimilarity.js';
import type { Details } from './methods/method.js';
import { checkOptions, type OptionDeclarations } from './methods/options.js';
import type { Partitioner } from './methods/partitioner.js';
import type { Reducer } from './methods/reducer.js';
import type { Scorer } from './methods/scorer.js';
import { quote } from './phrases.js';
import type { RunOptions } from './run/context.js';

/** How to choose the exponent, and which rows to flag. Give at most one of the first three. */
export interface TuningOptions {
  /** Default 1. Larger is crisper. */
  readonly exponent?: number;
  /** Tune to this soft-misclassification rate or, without true groups, partition-disagreement rate. */
  readonly targetRate?: number;
  /** Fit the exponent to the true groups, or to how re-clustered subsamples vote. */
  readonly calibrate?: 'labels' | 'stability';
  /** How many subsamples stability calibration re-clusters. Default 40. */
  readonly subsamples?: number;
  /** The share of the rows in each subsample. Default 0.8. */
  readonly subsampleFraction?: number;
  /** Flag rows whose certainty is below this quantile. Default 0.05. */
  readonly ambiguousQuantile?: number;
  /** Flag rows whose certainty is below this value instead. */
  readonly ambiguousBelow?: number;
}

/** How to get from the data to a partition and its mean distances. */
export interface DataOptions {
  /** Required, unless the data are ready distances. */
  readonly dissimilarity?: Dissimilarity;
  /** A partition made elsewhere: a name for each row's cluster. Otherwise give `partitioner` and `k`. */
  readonly labels?: ArrayLike<Cell>;
  readonly partitioner?: Partitioner;
  /** How many clusters the partitioner makes. */
  readonly k?: number;
  /** Known groups. Null, undefined, NaN and '' mean unknown. */
  readonly truth?: ArrayLike<Cell>;
  /** The label of rows that belong to no cluster. They are scored against the clusters. */
  readonly noise?: string | number;
  /** `skip` leaves incomplete rows out of the analysis; `level` makes a blank one more category. */
  readonly missing?: 'skip' | 'level';
  /** Standardise numeric columns, as R's `scale` does. */
  readonly scale?: boolean;
  /** Project the columns onto a few axes first. */
  readonly reduce?: Reducer;
  /** Estimate the means from this many rows per cluster, and give each row a standard error. */
  readonly sample?: number;
  /** Notes on where the data came from, copied to `method.source`. */
  readonly source?: Details;
  /** Warnings from reading the data, to stand first among the result's. */
  readonly warnings?: readonly string[];
}

/** Everything that `assess` takes. */
export interface AssessOptions extends DataOptions, TuningOptions, RunOptions {
  readonly scorer: Scorer;
}

const TUNING = {
  exponent: { type: 'number', above: 0 },
  targetRate: { type: 'number', above: 0, below: 1 },
  calibrate: { type: 'choice', choices: ['labels', 'stability'] },
  subsamples: { type: 'integer', min: 2, max: 10_000 },
  subsampleFraction: { type: 'number', above: 0, below: 1 },
  ambiguousQuantile: { type: 'number', min: 0, max: 1 },
  ambiguousBelow: { type: 'number', min: 0, max: 1 },
} as const satisfies OptionDeclarations;

const DATA = {
  missing: { type: 'choice', choices: ['skip', 'level'] },
  scale: { type: 'boolean' },
  // A sampled row is left out of its own mean, and a variance needs two others.
  sample: { type: 'integer', min: 3 },
} as const satisfies OptionDeclarations;

export const TUNING_NAMES = Object.keys(TUNING);
/** The run options but the seed, which whatever follows an assessment takes from it. */
export const RUN_NAMES = ['threads', 'maxMemory', 'signal', 'onProgress'];
const OTHERS = 'dissimilarity labels partitioner k scorer truth noise reduce source warnings seed';

function pick<T extends object>(options: T, names: readonly string[]): Partial<T> {
  const given = Object.entries(options).filter(([name, value]) => names.includes(name) && value != null);
  return Object.fromEntries(given) as Partial<T>;
}

function refuse(message: string): never {
  throw new ClustercertError('invalid-option', message);
}

/** Refuses an option that would otherwise be ignored. */
export function refuseUnknown(options: object, known: readonly string[]): void {
  const [unknown] =
    Object.entries(options).find(([name, value]) => value != null && !known.includes(name)) ?? [];
  if (unknown !== undefined)
    refuse(`There is no option ${quote(unknown)}. The options are ${known.join(', ')}.`);
}

/** The tuning options that were given, checked. */
export function checkTuning(options: TuningOptions): TuningOptions {
  const tuning = pick(options, TUNING_NAMES);
  checkOptions(TUNING, tuning);
  if (Object.keys(pick(tuning, ['exponent', 'targetRate', 'calibrate'])).length > 1) {
    refuse('--exponent, --target-rate and --calibrate each set the exponent. Give only one of them.');
  }
  if ('ambiguousQuantile' in tuning && 'ambiguousBelow' in tuning) {
    refuse('--ambiguous-quantile and --ambiguous-below each set the threshold. Give only one of them.');
  }
  if (('subsamples' in tuning || 'subsampleFraction' in tuning) && tuning.calibrate !== 'stability') {
    refuse('--subsamples and --subsample-fraction belong to --calibrate stability. Add that, or drop them.');
  }
  return tuning;
}

/** An earlier run's tuning, with the exponent's and the threshold's settings replaced where new ones are given. */
export function overrideTuning(earlier: TuningOptions, options: TuningOptions): TuningOptions {
  const groups = [
    ['exponent', 'targetRate', 'calibrate', 'subsamples', 'subsampleFraction'],
    ['ambiguousQuantile', 'ambiguousBelow'],
  ];
  const chosen = groups.map((names) =>
    pick(Object.keys(pick(options, names)).length > 0 ? options : earlier, names),
  );
  return checkTuning(Object.assign({}, ...chosen));
}

/** A record less its tuning options. */
export function withoutTuning<T extends TuningOptions>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !(name in TUNING))) as T;
}

/** Refuses a calibration that the run cannot support. */
export function checkCalibration(
  { calibrate }: TuningOptions,
  has: { truth: boolean; partitioner: boolean },
): void {
  if (calibrate === 'labels' && !has.truth) {
    refuse(
      '--calibrate labels fits the exponent to known groups. Give --truth to score; cells may be blank.',
    );
  }
  if (calibrate === 'stability' && !has.partitioner) {
    refuse(
      '--calibrate stability re-clusters subsamples, and given labels have no partitioner to re-run. Cluster with -k instead, or use --calibrate labels or --target-rate.',
    );
  }
}

/** Refuses what can be refused before any costly work, and drops the options that are null. */
export function checkAssessOptions(given: AssessOptions): AssessOptions {
  const known = [...OTHERS.split(' '), ...Object.keys(DATA), ...TUNING_NAMES, ...RUN_NAMES];
  refuseUnknown(given, known);
  const options = pick(given, known) as AssessOptions;
  checkOptions(DATA, pick(options, Object.keys(DATA)));
  for (const role of ['scorer', 'dissimilarity', 'partitioner', 'reduce'] as const) {
    const method: unknown = options[role];
    const kind = role === 'reduce' ? 'reducer' : role;
    if (typeof method === 'function') refuse(`The ${role} option is a factory. Call it, as in silhouette().`);
    if (method && !(ESSENTIAL[kind] in Object(method))) {
      refuse(
        `The ${role} option has no ${ESSENTIAL[kind]} function. Pass the object that a ${kind}'s factory returns.`,
      );
    }
  }
  if (!options.scorer)
    refuse('A scorer is required. Pass one, such as silhouette() from @clustercert/scorers.');
  if (options.labels && (options.partitioner || options.k !== undefined)) {
    refuse('--labels gives a partition, and -k with --partitioner makes one. Give only one of the two.');
  }
  if (!options.labels && !(options.partitioner && options.k !== undefined)) {
    refuse('There is no partition to assess. Give labels, or both a partitioner and k.');
  }
  if (options.noise !== undefined && !options.labels) {
    refuse('--noise names one of the given labels. Add --labels or --labels-file, or drop it.');
  }
  checkCalibration(checkTuning(options), { truth: !!options.truth, partitioner: !!options.partitioner });
  return options;
}
