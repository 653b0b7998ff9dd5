import { ClustercertError } from '@clustercert/core';

/** Above this, a sum of squares could overflow. */
const LARGEST_MAGNITUDE = 1e140;

/** Refuses a value that would turn the sums made from it into NaN. `what` names such values, in the plural. */
export function checkMagnitude(value: number, what: string): void {
  if (Math.abs(value) <= LARGEST_MAGNITUDE) return;
  throw new ClustercertError(
    'invalid-data',
    `${what} must be finite and at most ${LARGEST_MAGNITUDE} in size, but one is ${value}. Correct that value, or use larger units.`,
  );
}
