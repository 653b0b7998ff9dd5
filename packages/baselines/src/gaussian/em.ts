import { type Context, createMatrix, type Matrix } from '@clustercert/core';
import { hasSettled } from '../mixture.js';
import { type Component, expect, toComponents } from './components.js';
import { type Covariances, fitCovariances } from './covariances.js';
import { constraints, type Model } from './models.js';
import { toMoments } from './moments.js';

/** What every model and start shares. */
export interface MixtureProblem {
  readonly points: Matrix;
  readonly columnVariances: Float64Array;
  readonly k: number;
  /** Each start's labels. A row that took no part in the start has −1. */
  readonly starts: Int32Array[];
  readonly tolerance: number;
  readonly maxIterations: number;
}

/** One model from one start. */
export interface Attempt {
  readonly model: Model;
  readonly start: number;
}

export interface Fit {
  readonly model: Model;
  readonly components: Component[];
  readonly logLikelihood: number;
  readonly iterations: number;
  readonly converged: boolean;
}

export const STAGE = 'Fitting Gaussian mixtures';

/** A component with less weight than this has lost its rows. */
const LEAST_SIZE = 1e-8;

/** Runs EM. Undefined if a component collapses. */
export async function fitMixture(
  { points, columnVariances, k, starts, tolerance, maxIterations }: MixtureProblem,
  { model, start }: Attempt,
  context: Context,
): Promise<Fit | undefined> {
  const memberships = createMatrix(points.rows, k);
  const labels = starts[start];
  for (let row = 0; row < points.rows; row++)
    if (labels[row] >= 0) memberships.values[row * k + labels[row]] = 1;
  const full = constraints(model).orientation !== 'I';
  let covariances: Covariances | undefined;
  let previous = Number.NEGATIVE_INFINITY;
  for (let iterations = 1; ; iterations++) {
    const pause = (): Promise<void> => context.progress(STAGE, iterations, maxIterations);
    const moments = toMoments(points, memberships, full);
    if (moments.sizes.some((size) => size < LEAST_SIZE)) return undefined;
    covariances = await fitCovariances(model, moments, covariances, pause);
    const components = covariances && toComponents(moments, covariances, columnVariances);
    if (!components) return undefined;
    const logLikelihood = expect(points, components, memberships);
    const converged = hasSettled(previous, logLikelihood, tolerance);
    if (converged || iterations === maxIterations)
      return { model, components, logLikelihood, iterations, converged };
    previous = logLikelihood;
    await pause();
  }
}
