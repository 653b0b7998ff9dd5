import { dot } from '@clustercert/core/internal';
import { mean } from '@clustercert/ordination/internal';

/** The sample standard deviation, as R's `sd`. */
export function standardDeviation(values: Float64Array): number {
  const centre = mean(values);
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at] - centre) ** 2;
  return Math.sqrt(squares / (values.length - 1));
}

/** Pearson's correlation. */
export function correlation(one: Float64Array, other: Float64Array): number {
  const covariance = (dot(one, other) - one.length * mean(one) * mean(other)) / (one.length - 1);
  return covariance / (standardDeviation(one) * standardDeviation(other));
}
