import { type Context, createMatrix, createRandom, type Matrix } from '@clustercert/core';
import { hasSettled, toPosterior } from '../mixture.js';
import type { Patterns } from './patterns.js';

/** One start's model, as far as EM has taken it. */
export interface ClassModel {
  /** The log of each class's share. */
  readonly logShares: Float64Array;
  /** By class, the log probability of each level within its item. */
  readonly logChances: Float64Array[];
  readonly logLikelihood: number;
  readonly iterations: number;
  readonly converged: boolean;
}

/** What every start shares. */
export interface ClassProblem {
  readonly patterns: Patterns;
  readonly tolerance: number;
  /** Stop when a start has had this many iterations in all. */
  readonly maxIterations: number;
}

/**
 * Added to every expected count. It is far too small to move a fit, but it keeps logs finite and lets
 * EM leave a probability of zero, which would otherwise hold it for good.
 */
const LEAST_COUNT = 1e-12;

/** Turns counts from `from` up to `to` into the logs of their shares. */
function toLogShares(counts: Float64Array, from: number, to: number): void {
  let total = 0;
  for (let at = from; at < to; at++) total += counts[at];
  for (let at = from; at < to; at++) counts[at] = Math.log(counts[at] / total);
}

function toLogChances(counts: Float64Array, { itemStarts }: Patterns): void {
  for (let item = 1; item < itemStarts.length; item++)
    toLogShares(counts, itemStarts[item - 1], itemStarts[item]);
}

/** Equal classes whose chances are drawn at random. */
export function randomModel(patterns: Patterns, k: number, seed: number, start: number): ClassModel {
  const random = createRandom(seed, start);
  const levels = patterns.itemStarts[patterns.itemStarts.length - 1];
  const logChances = Array.from({ length: k }, () =>
    new Float64Array(levels).map(() => 1 - random.uniform()),
  );
  for (const chances of logChances) toLogChances(chances, patterns);
  const logShares = new Float64Array(k).fill(-Math.log(k));
  return { logShares, logChances, logLikelihood: Number.NEGATIVE_INFINITY, iterations: 0, converged: false };
}

/** The E-step: fills each pattern's posterior, and returns the log-likelihood. */
export function expect(
  { answerStarts, answers, counts }: Patterns,
  model: ClassModel,
  posterior: Matrix,
): number {
  const { columns: k, values } = posterior;
  let logLikelihood = 0;
  for (let pattern = 0; pattern < counts.length; pattern++) {
    const from = answerStarts[pattern];
    const to = answerStarts[pattern + 1];
    for (let latent = 0; latent < k; latent++) {
      const logChances = model.logChances[latent];
      let sum = model.logShares[latent];
      for (let at = from; at < to; at++) sum += logChances[answers[at]];
      values[pattern * k + latent] = sum;
    }
    logLikelihood += counts[pattern] * toPosterior(values, pattern * k, k);
  }
  return logLikelihood;
}

/** The M-step, written over the model's arrays. */
function maximise(patterns: Patterns, { columns: k, values }: Matrix, model: ClassModel): void {
  const { answerStarts, answers, counts } = patterns;
  for (let latent = 0; latent < k; latent++) {
    const tally = model.logChances[latent].fill(LEAST_COUNT);
    let size = LEAST_COUNT;
    for (let pattern = 0; pattern < counts.length; pattern++) {
      const weight = counts[pattern] * values[pattern * k + latent];
      if (weight < LEAST_COUNT) continue;
      size += weight;
      const to = answerStarts[pattern + 1];
      for (let at = answerStarts[pattern]; at < to; at++) tally[answers[at]] += weight;
    }
    toLogChances(tally, patterns);
    model.logShares[latent] = size;
  }
  toLogShares(model.logShares, 0, k);
}

/** Carries a start on by EM. */
export async function improve(
  { patterns, tolerance, maxIterations }: ClassProblem,
  start: ClassModel,
  context: Context,
): Promise<ClassModel> {
  if (start.converged) return start;
  const logChances = start.logChances.map((chances) => chances.slice());
  const model = { ...start, logShares: start.logShares.slice(), logChances };
  const posterior = createMatrix(patterns.counts.length, model.logShares.length);
  let logLikelihood = expect(patterns, model, posterior);
  let { iterations } = model;
  let converged = false;
  while (!converged && iterations < maxIterations) {
    const previous = logLikelihood;
    maximise(patterns, posterior, model);
    logLikelihood = expect(patterns, model, posterior);
    converged = hasSettled(previous, logLikelihood, tolerance);
    await context.progress('Fitting latent classes', ++iterations, maxIterations);
  }
  return { ...model, logLikelihood, iterations, converged };
}
