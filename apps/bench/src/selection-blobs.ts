import { createRandom, type Random } from '@clustercert/core';

const COLUMNS = [1, 2, 3, 5, 10, 20, 50, 200];
/** In standard deviations. */
const LEAST_APART = [8, 10, 14];

/** Centres that each lie 1 to `stretch` times `apart` from an earlier one, and at least `apart` from all. */
function placeCentres(
  k: number,
  columns: number,
  apart: number,
  stretch: number,
  random: Random,
): number[][] {
  const centres = [new Array<number>(columns).fill(0)];
  while (centres.length < k) {
    const direction = Array.from({ length: columns }, () => random.normal());
    const reach = (1.001 * apart * stretch ** random.uniform()) / Math.hypot(...direction);
    const centre = centres[random.integer(centres.length)].map((value, at) => value + reach * direction[at]);
    const clear = (other: number[]): boolean =>
      Math.hypot(...other.map((value, at) => value - centre[at])) >= apart;
    if (centres.every(clear)) centres.push(centre);
  }
  return centres;
}

/** From 2 to 10 well-separated normal clusters. Sizes differ up to sixfold in half the sets, and so do spacings. */
export function simulateBlobs(seed: number): { rows: number[][]; k: number } {
  const random = createRandom(seed, 7);
  const k = 2 + random.integer(9);
  const [sizes, spacings] = [random.integer(2) ? 6 : 1, random.integer(2) ? 6 : 1];
  const apart = LEAST_APART[random.integer(LEAST_APART.length)];
  const rows = placeCentres(k, COLUMNS[seed % COLUMNS.length], apart, spacings, random).flatMap((centre) =>
    Array.from({ length: Math.round(25 * sizes ** random.uniform()) }, () =>
      centre.map((value) => value + random.normal()),
    ),
  );
  return { rows, k };
}
