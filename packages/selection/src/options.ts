import {
  ClustercertError,
  checkOptions,
  type DataOptions,
  type OptionDeclarations,
  type Partitioner,
  type RunOptions,
} from '@clustercert/core';
import { option, pickOptions, RUN_NAMES } from '@clustercert/core/internal';

const DATA_NAMES = ['dissimilarity', 'missing', 'scale', 'reduce', 'counts', 'weights'] as const;

/** How to get from the data to its distances, as in `assess`. */
export interface InputOptions extends Pick<DataOptions, (typeof DATA_NAMES)[number]>, RunOptions {}

/** Settings of `suggestK`. */
export interface SuggestOptions extends InputOptions, Pick<DataOptions, 'source' | 'warnings'> {
  /** Default `pam()`. */
  readonly partitioner?: Partitioner;
  /** The numbers of clusters to try. Default 2 to 10. It is cut to what the data allows. */
  readonly k?: { readonly from?: number; readonly to?: number };
  /**
   * The most rows to cluster. Default 5,000, and 1,000 for the gap statistic and stability, unless
   * the partitioner works on Euclidean coordinates.
   */
  readonly sampleSize?: number;
}

/** Settings of `chooseK`. */
export interface ChooseOptions extends SuggestOptions {
  /** How many reference data sets the gap statistic draws. Default 20. */
  readonly references?: number;
  /** The power of the distances in the gap statistic. Default 1, as in R's `clusGap`; its authors use 2. */
  readonly gapPower?: 1 | 2;
  /** How many subsamples are clustered again to measure stability. Default 10. */
  readonly subsamples?: number;
}

const DECLARED = {
  sampleSize: { type: 'integer', min: 10 },
  references: { type: 'integer', min: 2, max: 10_000, default: 20 },
  gapPower: { type: 'integer', min: 1, max: 2, default: 1 },
  subsamples: { type: 'integer', min: 1, max: 10_000, default: 10 },
} as const satisfies OptionDeclarations;

export const INPUT_NAMES = [...DATA_NAMES, 'seed', ...RUN_NAMES];
export const SUGGEST_NAMES = [...INPUT_NAMES, 'source', 'warnings', 'partitioner', 'k', 'sampleSize'];
export const CHOOSE_NAMES = [...SUGGEST_NAMES, 'references', 'gapPower', 'subsamples'];

/** The numeric options, checked and with their defaults. */
export interface Settings {
  readonly from: number;
  readonly to: number;
  readonly sampleSize: number | undefined;
  readonly references: number;
  readonly gapPower: number;
  readonly subsamples: number;
}

const [FEWEST_CLUSTERS, MOST_CLUSTERS] = [2, 10];

export function checkSettings(options: ChooseOptions): Settings {
  const range = options.k ?? {};
  const { from = FEWEST_CLUSTERS, to = MOST_CLUSTERS, ...others } = range;
  if (typeof range !== 'object' || Object.keys(others).length > 0) {
    throw new ClustercertError(
      'invalid-option',
      `${option('k')} must be a range, such as { from: 2, to: 10 }.`,
    );
  }
  if (!Number.isInteger(from) || !Number.isInteger(to) || from < FEWEST_CLUSTERS || to < from) {
    throw new ClustercertError(
      'invalid-k',
      `${option('k')} runs from ${from} to ${to}. Give two whole numbers of at least 2, the smaller one first.`,
    );
  }
  return { from, to, ...checkOptions(DECLARED, pickOptions(options, Object.keys(DECLARED))) };
}
