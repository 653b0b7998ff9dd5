import { ClustercertError } from '@clustercert/core';

/** Squares of values between this and its reciprocal can be summed over any data set that fits in memory. */
const LARGEST = 1e140;

/** The extremes of the absolute values, zeros aside. */
export function magnitudes(values: Float64Array): { least: number; greatest: number } {
  let least = Number.POSITIVE_INFINITY;
  let greatest = 0;
  for (let cell = 0; cell < values.length; cell++) {
    const magnitude = Math.abs(values[cell]);
    if (magnitude > greatest) greatest = magnitude;
    if (magnitude < least && magnitude > 0) least = magnitude;
  }
  return { least, greatest };
}

/** Refuses data whose distances could not be squared, as Ward's linkage, k-means and standard errors need. */
export function requireSquarable(greatest: number): void {
  if (greatest === 0 || (greatest <= LARGEST && greatest >= 1 / LARGEST)) return;
  throw new ClustercertError(
    'invalid-data',
    `Distances need the largest value to be between 1e-140 and 1e140 in size, but it is ${greatest}. Change the units, or blank it if it stands for a missing cell.`,
  );
}
