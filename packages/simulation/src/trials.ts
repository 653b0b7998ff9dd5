import { createMatrix, doubtRate, type Matrix, toProbabilities } from '@clustercert/core';
import { GROUP_SIZE } from './scenarios.js';
import type { HybridHistogram, StudyStatistics } from './study.js';

const BINS = 20;
const LOWEST_EXPONENT = 2 ** -10;
const HIGHEST_EXPONENT = 2 ** 10;

/** One measure on one replicate, with each cluster numbered as the true group that it matches. */
export interface Trial {
  /** A row for each individual, the hybrid last. A baseline's memberships are affinities at exponent 1. */
  readonly affinities: Float64Array;
  readonly labels: Int32Array;
}

/** One measure over all replicates. Affinities are kept so that any exponent can be tried afterwards. */
export interface Trials {
  /** A row for each replicate. */
  readonly hybrids: Matrix;
  /** Everyone else, replicate after replicate, with their true groups and assigned clusters. */
  readonly members: Matrix;
  readonly groups: Int32Array;
  readonly labels: Int32Array;
}

export const NO_STATISTICS: StudyStatistics = {
  hybridMean: null,
  hybridSd: null,
  softMisclassification: null,
  partitionDisagreement: null,
};

export function stackTrials(trials: readonly Trial[], k: number): Trials {
  const size = k * GROUP_SIZE;
  const hybrids = createMatrix(trials.length, k);
  const members = createMatrix(trials.length * size, k);
  const labels = new Int32Array(members.rows);
  for (const [at, trial] of trials.entries()) {
    members.values.set(trial.affinities.subarray(0, size * k), at * size * k);
    hybrids.values.set(trial.affinities.subarray(size * k), at * k);
    labels.set(trial.labels.subarray(0, size), at * size);
  }
  const groups = labels.map((_, row) => Math.floor(row / GROUP_SIZE) % k);
  return { hybrids, members, groups, labels };
}

/** The hybrid's certainty for the cluster of group 1, in each replicate. */
function hybridCertainties({ hybrids }: Trials, exponent: number): Float64Array {
  return toProbabilities(hybrids, exponent).values.filter((_, cell) => cell % hybrids.columns === 0);
}

function hybridMoments(trials: Trials, exponent: number): { hybridMean: number; hybridSd: number } {
  const values = hybridCertainties(trials, exponent);
  const hybridMean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - hybridMean) ** 2, 0);
  return { hybridMean, hybridSd: Math.sqrt(squares / (values.length - 1)) };
}

/** Replicates are equal in size, so a rate over all their rows is the mean of their own rates. */
export function statisticsAt(trials: Trials, exponent: number): StudyStatistics {
  if (trials.hybrids.rows < 2) return NO_STATISTICS;
  const probabilities = toProbabilities(trials.members, exponent);
  return {
    ...hybridMoments(trials, exponent),
    softMisclassification: doubtRate(probabilities, trials.groups),
    partitionDisagreement: doubtRate(probabilities, trials.labels),
  };
}

/** The exponent at which the hybrid's standard deviation first rises to the target, or null if it never does. */
export function exponentForSd(trials: Trials, target: number): number | null {
  const reaches = (exponent: number): boolean => hybridMoments(trials, exponent).hybridSd >= target;
  if (trials.hybrids.rows < 2 || reaches(LOWEST_EXPONENT)) return null;
  let high = LOWEST_EXPONENT;
  while (!reaches(high)) {
    if (high >= HIGHEST_EXPONENT) return null;
    high *= 2;
  }
  let low = high / 2;
  while (high - low > 1e-7 * high) {
    const middle = (low + high) / 2;
    if (reaches(middle)) high = middle;
    else low = middle;
  }
  return high;
}

export function hybridBins(trials: Trials, exponent: number): HybridHistogram['bins'] {
  const bins = Array.from({ length: BINS }, (_, at) => ({ from: at / BINS, to: (at + 1) / BINS, count: 0 }));
  for (const certainty of hybridCertainties(trials, exponent)) {
    bins[Math.min(BINS - 1, Math.floor(certainty * BINS))].count++;
  }
  return bins;
}
