import { ClustercertError } from '../base/errors.js';

/** Squares of values between this and its reciprocal can be summed over any data set that fits in memory. */
const LARGEST = 1e140;

/** Refuses values whose squares would overflow, or all vanish. `what` names them, in the plural. */
export function requireSquarable(values: Float64Array, what: string): void {
  let largest = 0;
  for (let at = 0; at < values.length; at++)
    if (Math.abs(values[at]) > largest) largest = Math.abs(values[at]);
  if (largest === 0 || (largest <= LARGEST && largest >= 1 / LARGEST)) return;
  throw new ClustercertError(
    'invalid-data',
    `${what} need the largest value to be between 1e-140 and 1e140 in size, but it is ${largest}. Change the units, or blank it if it stands for a missing cell.`,
  );
}
