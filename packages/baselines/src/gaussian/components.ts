import type { Matrix } from '@clustercert/core';
import { factorise, sum, whiten } from '@clustercert/ordination/internal';
import { toPosterior } from '../mixture.js';
import type { Covariances } from './covariances.js';
import type { Moments } from './moments.js';

/** One normal density of a mixture, ready to be evaluated. */
export interface Component {
  readonly mean: Float64Array;
  readonly diagonal: boolean;
  /** The reciprocal variances of a diagonal covariance, or else its Cholesky factor. */
  readonly spread: Float64Array;
  /** The log of its share times its density at the mean. */
  readonly logPeak: number;
}

/**
 * The components, or undefined if one has collapsed: its covariance is singular, or some variance has
 * shrunk to rounding beside that of the whole column.
 */
export function toComponents(
  { dimensions, sizes, means }: Moments,
  { matrices }: Covariances,
  columnVariances: Float64Array,
): Component[] | undefined {
  const components: Component[] = [];
  for (const [which, matrix] of matrices.entries()) {
    const diagonal = matrix.length === dimensions;
    const spread = matrix.slice();
    let logDeterminant = diagonal ? 0 : factorise(spread, dimensions);
    for (let at = 0; at < dimensions; at++) {
      const variance = diagonal ? matrix[at] : spread[at * dimensions + at] ** 2;
      if (!(variance > Number.EPSILON * columnVariances[at])) return undefined;
      if (!diagonal) continue;
      logDeterminant += Math.log(variance);
      spread[at] = 1 / variance;
    }
    const logPeak =
      Math.log(sizes[which] / sum(sizes)) - (logDeterminant + dimensions * Math.log(2 * Math.PI)) / 2;
    if (!Number.isFinite(logPeak)) return undefined;
    components.push({ mean: means[which], diagonal, spread, logPeak });
  }
  return components;
}

/** The E-step: fills the memberships, and returns the log-likelihood. */
export function expect(
  { rows, columns, values }: Matrix,
  components: Component[],
  memberships: Matrix,
): number {
  const k = components.length;
  const deviation = new Float64Array(columns);
  for (const [which, { mean, diagonal, spread, logPeak }] of components.entries()) {
    for (let row = 0; row < rows; row++) {
      let squares = 0;
      if (diagonal) {
        for (let at = 0; at < columns; at++)
          squares += (values[row * columns + at] - mean[at]) ** 2 * spread[at];
      } else {
        for (let at = 0; at < columns; at++) deviation[at] = values[row * columns + at] - mean[at];
        squares = whiten(spread, deviation);
      }
      memberships.values[row * k + which] = logPeak - squares / 2;
    }
  }
  let logLikelihood = 0;
  for (let row = 0; row < rows; row++) logLikelihood += toPosterior(memberships.values, row * k, k);
  return logLikelihood;
}
