import {
  type CategoricalColumn,
  type CheckedOptions,
  type Context,
  checkOptions,
  counted,
  createContext,
  type GivenOptions,
  type OptionDeclarations,
  type Rows,
  type RunOptions,
  requireMemory,
  type Table,
  toTable,
} from '@clustercert/core';
import { type ChainAgreement, compareChains } from './agreement.js';
import { runChains } from './chain.js';
import { readCovariates } from './covariates.js';
import { readOutcome } from './outcome.js';
import { toProfiles } from './profiles.js';

export const OPTIONS = {
  outcome: { type: 'string', description: 'A binary or continuous column, which is then not a covariate' },
  sweeps: { type: 'integer', min: 1, default: 1000, description: 'Sweeps kept from each chain' },
  burnIn: { type: 'integer', min: 0, default: 1000, description: 'Sweeps that each chain first discards' },
  chains: {
    type: 'integer',
    min: 1,
    max: 1000,
    default: 4,
    description: 'Independent chains to pool and compare',
  },
} as const satisfies OptionDeclarations;

/** How a run of the sampler ended. The fields on agreement are absent when there was one chain. */
export type SamplerDetails = Partial<ChainAgreement> & {
  /** The model that the outcome was given. */
  readonly outcome: 'none' | 'binary' | 'continuous';
  /** Each chain's mean number of clusters. */
  readonly meanClusters: readonly number[];
};

/** Partitions drawn from the posterior of a profile regression. */
export interface ProfileSample {
  /** The kept sweeps, chain after chain: a label from 0 for each row. Labels mean nothing across sweeps. */
  readonly sweeps: readonly Int32Array[];
  readonly details: SamplerDetails;
  readonly warnings: readonly string[];
}

/** A sample, with the covariates as they were coded for it. */
export interface Fit extends Omit<ProfileSample, 'warnings'> {
  readonly covariates: CategoricalColumn[];
}

/** The number of clusters in one sweep. */
export function countClusters(sweep: Int32Array): number {
  let highest = 0;
  for (let row = 0; row < sweep.length; row++) if (sweep[row] > highest) highest = sweep[row];
  return highest + 1;
}

export async function fitProfiles(
  table: Table,
  options: CheckedOptions<typeof OPTIONS>,
  context: Context,
): Promise<Fit> {
  const { sweeps, burnIn, chains } = options;
  const outcome = options.outcome === undefined ? undefined : readOutcome(table, options.outcome);
  const covariates = readCovariates(table, options.outcome, context);
  // Four bytes a label, and about a hundred for each sweep's array.
  requireMemory(
    (4 * table.size + 100) * sweeps * chains,
    context,
    `Keeping ${counted(sweeps * chains, 'sweep')} of ${counted(table.size, 'row')}`,
    'Lower the sweeps or chains option of profile-regression',
  );
  // A Bernoulli outcome with a Beta(1, 1) prior is one more column of two levels.
  const profiles = {
    ...toProfiles(outcome?.kind === 'binary' ? [...covariates, outcome.column] : covariates),
    outcomes: outcome?.kind === 'continuous' ? outcome.values : undefined,
  };
  const kept = await runChains({ profiles, sweeps, burnIn, chains }, context);
  const details: SamplerDetails = {
    outcome: outcome?.kind ?? 'none',
    meanClusters: kept.map((chain) => chain.reduce((sum, sweep) => sum + countClusters(sweep), 0) / sweeps),
    ...(chains > 1 && (await compareChains(kept, context))),
  };
  return { sweeps: kept.flat(), details, covariates };
}

/**
 * The sampler behind `profileRegression`, for those who want the sweeps themselves.
 * Every column but the `outcome` is a categorical covariate.
 */
export async function sampleProfiles(
  rows: Rows,
  options: GivenOptions<typeof OPTIONS> & RunOptions = {},
): Promise<ProfileSample> {
  const { seed, threads, maxMemory, signal, onProgress, ...own } = options;
  const warnings: string[] = [];
  const context = createContext({ seed, threads, maxMemory, signal, onProgress }, warnings);
  const checked = checkOptions(OPTIONS, own, 'sampleProfiles');
  const { sweeps, details } = await fitProfiles(toTable(rows), checked, context);
  return { sweeps, details, warnings };
}
