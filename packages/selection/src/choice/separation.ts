import type { Matrix, Weights } from '@clustercert/core';
import { clusterMembers, weightOf } from '@clustercert/core/internal';

/** With fewer rows than this, a cluster's spread is unknown. */
const LEAST_ROWS = 3;
/** A few rows split cleanly by chance, so the separation of a cluster of m distinct rows is divided by 1 + this / m. */
const CHANCE_ROWS = 2;

/**
 * How many standard deviations lie between the two closest clusters, along the line through their centres.
 * A row's place on that line is the difference of its mean squared distances to the two. Those leave the row
 * itself out, so that many columns do not make a chance split look clean. Nor does a split between neighbouring values of
 * discrete data, which are `step` apart.
 */
export function leastSeparation(
  { columns: k, values }: Matrix,
  labels: Int32Array,
  step: number,
  weights?: Weights,
): number {
  const members = clusterMembers(labels, k);
  if (members.some(({ length }) => length < LEAST_ROWS)) return 0;
  // Copies of a row add nothing to what is known of a spread. They share their mean squared distance.
  const distinct = members.map(
    (rows, own) =>
      new Set(
        Array.from(rows, (row) => Math.fround(values[row * k + own] / (values[rows[0] * k + own] || 1))),
      ).size,
  );
  const along = (own: number, other: number): { centre: number; variance: number } => {
    const rows = members[own];
    const place = (row: number): number => values[row * k + other] - values[row * k + own];
    const average = (value: (row: number) => number): number =>
      rows.reduce((sum, row) => sum + weightOf(weights, row) * value(row), 0) /
      rows.reduce((sum, row) => sum + weightOf(weights, row), 0);
    const centre = average(place);
    return {
      centre,
      variance: (average((row) => (place(row) - centre) ** 2) * rows.length) / (rows.length - 1),
    };
  };
  let least = Number.POSITIVE_INFINITY;
  for (let a = 0; a < k; a++) {
    for (let b = 0; b < a; b++) {
      const [one, other] = [along(a, b), along(b, a)];
      const apart = one.centre + other.centre;
      if (apart <= 0) return 0;
      // For centres D apart, `apart` is 2D², and a place is 2D times a length. A step has the variance of its interval.
      const variance = (one.variance + other.variance) / 2 + (2 * apart * step ** 2) / 12;
      const discount = 1 + CHANCE_ROWS / Math.min(distinct[a], distinct[b]);
      least = Math.min(least, apart / Math.sqrt(variance) / discount);
    }
  }
  return least;
}
