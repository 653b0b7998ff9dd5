import { type Context, counted } from '@clustercert/core';
import { methodOption } from '@clustercert/core/internal';

/**
 * Turns one row's k log joint densities, from `start` on, into posterior probabilities in place, and returns
 * the log of their sum. The largest is taken out first, so thousands of columns cause no underflow.
 */
export function toPosterior(values: Float64Array, start: number, k: number): number {
  let largest = values[start];
  for (let at = start + 1; at < start + k; at++) if (values[at] > largest) largest = values[at];
  let sum = 0;
  for (let at = start; at < start + k; at++) {
    values[at] = values[at] === largest ? 1 : Math.exp(values[at] - largest);
    sum += values[at];
  }
  for (let at = start; at < start + k; at++) values[at] /= sum;
  return largest + Math.log(sum);
}

/** Whether a log-likelihood has stopped changing, relative to its size. */
export function hasSettled(previous: number, current: number, tolerance: number): boolean {
  return Math.abs(current - previous) <= tolerance * (1 + Math.abs(current));
}

/** Schwarz's criterion, with the sign that makes lower better. */
export function bic(logLikelihood: number, parameters: number, rows: number): number {
  return parameters * Math.log(rows) - 2 * logLikelihood;
}

export function warnUnconverged(method: string, iterations: number, context: Context): void {
  context.warn(
    `${method} did not converge in ${counted(iterations, 'iteration')}. Allow more, as in ${methodOption('partitioner', method, { maxIterations: 10 * iterations })}.`,
  );
}
