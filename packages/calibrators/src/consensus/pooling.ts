import { type Context, createMatrix, type Matrix, matrixRow, toProbabilities } from '@clustercert/core';
import { likeliestExponent } from '@clustercert/core/internal';
import { addMultiple, combine, multiplyBy, sum } from '@clustercert/ordination/internal';
import type { Sample } from './sample.js';

/** How the views other than the scorer become one row of shares. */
export interface Pooling {
  /** The exponent that sharpens each view. It is 1 for a mixture. */
  readonly exponents: Float64Array;
  /** Each view's weight. They sum to 1. */
  readonly weights: Float64Array;
  /** Row a, column b: the part of cluster a's share that is handed to cluster b. */
  readonly spill: Matrix;
}

/** What the sample shows of the views. The scorer comes last in each list. */
export interface Weighing {
  readonly pooling: Pooling;
  readonly scorerExponent: number;
  readonly agreements: readonly number[];
  readonly weights: readonly number[];
}

const WALK_EXPONENTS = [1, 10] as const;
const SCORER_EXPONENTS = [0.05, 400] as const;
/** How much of the views' confusion between two clusters is applied to the shares. */
const SPILL = 0.5;
const TIED = 1 - 1e-9;

function average(
  matrices: readonly Matrix[],
  weights: ArrayLike<number> = matrices.map(() => 1 / matrices.length),
): Matrix {
  return {
    ...matrices[0],
    values: combine(
      matrices.map(({ values }) => values),
      weights,
    ),
  };
}

/** The exponent within a range that brings the affinities closest to the mean of some views. */
async function fitExponent(
  affinities: Matrix,
  views: readonly Matrix[],
  [lowest, highest]: readonly [number, number],
  { weights }: Sample,
  context: Context,
): Promise<number> {
  const target = average(views);
  for (const [row, weight] of weights.entries()) multiplyBy(matrixRow(target, row), weight);
  // Its warning is about true groups, and an exponent at the end of its range needs none here.
  const { exponent } = await likeliestExponent(affinities, target, { ...context, warn: () => {} });
  return Math.min(highest, Math.max(lowest, exponent));
}

/** Each row's vote for its likeliest cluster, divided among any that tie. */
function toVotes(shares: Matrix): Matrix {
  const votes = createMatrix(shares.rows, shares.columns);
  for (let row = 0; row < shares.rows; row++) {
    const largest = matrixRow(shares, row).reduce((most, share) => Math.max(most, share));
    const best = matrixRow(shares, row).map((share) => (share >= largest * TIED ? 1 : 0));
    addMultiple(matrixRow(votes, row), 1 / sum(best), best);
  }
  return votes;
}

/** The share of the sample for which a view votes as the labels do. */
function agreement({ values }: Matrix, { labels, k, weights }: Sample): number {
  return sum(weights.map((weight, row) => weight * values[row * k + labels[row]])) / sum(weights);
}

/** From the chance that one view votes for cluster b, given that another votes for cluster a. */
function findSpill(votes: Matrix, { k, weights }: Sample): Matrix {
  const spill = createMatrix(k, k);
  for (const [row, weight] of weights.entries()) {
    const cast = matrixRow(votes, row);
    for (const [cluster, vote] of cast.entries())
      if (vote > 0) addMultiple(matrixRow(spill, cluster), weight * vote, cast);
  }
  for (let cluster = 0; cluster < k; cluster++) {
    const handed = matrixRow(spill, cluster);
    const total = sum(handed);
    if (total > 0) multiplyBy(handed, SPILL / total);
    handed[cluster] += total > 0 ? 1 - SPILL : 1;
  }
  return spill;
}

/** Fits the exponents and weights, from each view's shares and the scorer's affinities for the sample. */
export async function weighViews(
  mixtures: readonly Matrix[],
  walks: readonly Matrix[],
  affinities: Matrix,
  sample: Sample,
  context: Context,
): Promise<Weighing> {
  const exponents = mixtures.map(() => 1);
  const views = [...mixtures];
  for (const walk of walks) {
    // A walk leaks between clusters that merely touch, the more so in many dimensions. The mixtures do not.
    const exponent =
      mixtures.length > 0 ? await fitExponent(walk, mixtures, WALK_EXPONENTS, sample, context) : 1;
    exponents.push(exponent);
    views.push(toProbabilities(walk, exponent));
  }
  const scorerExponent = await fitExponent(affinities, views, SCORER_EXPONENTS, sample, context);
  const votes = [...views, toProbabilities(affinities, scorerExponent)].map(toVotes);
  const agreements = votes.map((cast) => agreement(cast, sample));
  const merits = agreements.map((share) => share ** 3 + 1e-12);
  const normalised = (parts: number[]): number[] => parts.map((part) => part / sum(parts));
  const weights = normalised(merits);
  const pooling = {
    exponents: Float64Array.from(exponents),
    weights: Float64Array.from(normalised(merits.slice(0, -1))),
    spill: findSpill(average(votes, weights), sample),
  };
  return { pooling, scorerExponent, agreements, weights };
}

/** The views' weighted mean, with a part of each cluster's share handed to those that it is confused with. */
export function pool(views: readonly Matrix[], { exponents, weights, spill }: Pooling): Matrix {
  const mean = average(
    views.map((view, at) => toProbabilities(view, exponents[at])),
    weights,
  );
  const k = mean.columns;
  const spilt = createMatrix(mean.rows, k);
  for (let start = 0; start < mean.values.length; start += k) {
    for (let from = 0; from < k; from++) {
      const share = mean.values[start + from];
      for (let to = 0; to < k; to++) spilt.values[start + to] += share * spill.values[from * k + to];
    }
  }
  return spilt;
}
