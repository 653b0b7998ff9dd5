import { logGamma } from './log-gamma.js';

// In a cluster, a standardised outcome is N(μ, σ²), with μ ~ N(0, σ² / WEIGHT) and σ² ~ InvGamma(SHAPE, SCALE).
const WEIGHT = 0.1;
const SHAPE = 2;
const SCALE = 0.5;

/** The part of `logPredictive` that depends on the count alone, for counts up to `size`. */
export function predictiveConstants(size: number): Float64Array {
  return Float64Array.from({ length: size + 1 }, (_, count) => {
    const shape = SHAPE + count / 2;
    return logGamma(shape + 0.5) - logGamma(shape) - Math.log(Math.PI) / 2;
  });
}

/** The log density of one more outcome, given a cluster's others: Student's t, by conjugacy. */
export function logPredictive(
  value: number,
  count: number,
  sum: number,
  squares: number,
  constants: Float64Array,
): number {
  const weight = WEIGHT + count;
  const mean = sum / weight;
  const spread = ((2 * SCALE + squares - sum * mean) * (weight + 1)) / weight;
  const tail = Math.log1p((value - mean) ** 2 / spread);
  return constants[count] - Math.log(spread) / 2 - (SHAPE + (count + 1) / 2) * tail;
}
