import { RUN_NAMES, type RunOptions } from '../base/context.js';
import type { Details } from '../base/details.js';
import { option } from '../base/option-names.js';
import {
  checkOptions,
  type OptionDeclarations,
  pickOptions,
  refuseOption,
  refuseUnknown,
} from '../base/options.js';
import { checkNeeds, checkTuning, TUNING_NAMES, type TuningOptions } from '../calibrators/choice.js';
import type { Dissimilarity } from '../contracts/dissimilarity.js';
import type { Partitioner } from '../contracts/partitioner.js';
import type { Reducer } from '../contracts/reducer.js';
import type { Scorer } from '../contracts/scorer.js';
import type { Cell } from '../data/rows.js';
import { requireMethod } from '../plugins/needs.js';

/** How to get from the data to a partition and its mean distances. */
export interface DataOptions {
  /** Required, unless the data are precomputed distances. */
  readonly dissimilarity?: Dissimilarity;
  /** A partition made elsewhere: a name for each row's cluster. Otherwise give `partitioner` and `k`. */
  readonly labels?: ArrayLike<Cell>;
  /** How to cluster the rows, such as `pam()`. It needs `k`. */
  readonly partitioner?: Partitioner;
  /** How many clusters the partitioner makes. */
  readonly k?: number;
  /** Known groups. Null, undefined, NaN and '' mean unknown. */
  readonly truth?: ArrayLike<Cell>;
  /** The label of rows that belong to no cluster. They are scored against the clusters. */
  readonly noise?: string | number;
  /** `skip` leaves incomplete rows out, `level` makes a blank one more category, and `zero` reads a blank as 0 or "not ticked". */
  readonly missing?: 'skip' | 'level' | 'zero';
  /** How many identical individuals each row stands for. The result is that of the repeated rows. */
  readonly counts?: ArrayLike<number>;
  /** A sampling weight for each row. Their scale does not matter. */
  readonly weights?: ArrayLike<number>;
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
  /** How to turn mean distances into affinities, such as `silhouette()`. */
  readonly scorer: Scorer;
}

const DECLARED = {
  missing: { type: 'choice', choices: ['skip', 'level', 'zero'] },
  scale: { type: 'boolean' },
  // A sampled row is left out of its own mean, and a variance needs two others.
  sample: { type: 'integer', min: 3 },
} as const satisfies OptionDeclarations;

const METHODS = {
  scorer: 'scorer',
  dissimilarity: 'dissimilarity',
  partitioner: 'partitioner',
  reduce: 'reducer',
} as const;
const OTHERS = ['labels', 'k', 'truth', 'noise', 'counts', 'weights', 'source', 'warnings', 'seed'];

/** Checks the options that say what the data are. */
export function checkDataOptions(options: DataOptions): void {
  checkOptions(DECLARED, pickOptions(options, Object.keys(DECLARED)));
  for (const [name, method] of Object.entries(pickOptions(options, Object.keys(METHODS))))
    requireMethod(name, METHODS[name as keyof typeof METHODS], method);
  if (options.counts && options.weights)
    refuseOption(`${option('counts')} and ${option('weights')} each weigh the rows. Give only one of them.`);
}

/** Refuses what can be refused before any costly work, and drops the options that are null. */
export function checkAssessOptions(given: AssessOptions): AssessOptions & { tuning: TuningOptions } {
  const known = [...Object.keys(METHODS), ...OTHERS, ...Object.keys(DECLARED), ...TUNING_NAMES, ...RUN_NAMES];
  refuseUnknown(given, known);
  const options = pickOptions(given, known) as AssessOptions;
  const { scorer, labels, partitioner, k, noise, truth, sample, counts, weights } = options;
  checkDataOptions(options);
  if (!scorer)
    refuseOption('A scorer is required. Pass one, such as silhouette() from @clustercert/scorers.');
  if (labels && (partitioner || k !== undefined)) {
    refuseOption(
      `${option('labels')} gives a partition, and ${option('k')} with ${option('partitioner')} makes one. Give only one of the two.`,
    );
  }
  if (!labels && !(partitioner && k !== undefined))
    refuseOption('There is no partition to assess. Give labels, or both a partitioner and k.');
  if (noise !== undefined && !labels)
    refuseOption(
      `${option('noise')} names one of the given labels. Add ${option('labels')}, or leave it out.`,
    );
  if (sample && (counts || weights)) {
    refuseOption(
      `${option('sample')} draws every row with the same chance, so it cannot take ${option(counts ? 'counts' : 'weights')}. Leave out ${option('sample')}.`,
    );
  }
  const tuning = checkTuning(options);
  checkNeeds(tuning, { truth: !!truth, recluster: !!partitioner });
  return { ...options, tuning };
}
