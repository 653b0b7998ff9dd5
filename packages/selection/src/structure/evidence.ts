import { type Context, createRandom, type Matrix } from '@clustercert/core';
import { gaussianCloud, type Reference, uniformBox } from '../references.js';
import { mean, standardDeviation } from '../spread.js';
import { halfSquares } from '../squares.js';
import { STREAM } from '../streams.js';
import { tightness } from './tightness.js';

/** Evidence above this many standard deviations counts as clusters. */
export const LINE = 3;
/** The data and the references are compared on this many principal coordinates. */
export const MOST_AXES = 20;
const DRAWS = 19;
const MOST_CLUSTERS = 10;
const ROWS_PER_CLUSTER = 3;
/** The fewest rows in which two clusters can be looked for. */
export const LEAST_ROWS = 2 * ROWS_PER_CLUSTER;
/** A reference may not vary at all, as when one column is shuffled, and the ratio must stay finite. */
const LEAST_SPREAD = 0.002;

/** By how many standard deviations the points cluster more tightly than the nearest reference, at the best k. */
export async function evidenceAgainst(
  points: Matrix,
  references: readonly Reference[],
  context: Context,
): Promise<number> {
  const mostClusters = Math.min(MOST_CLUSTERS, Math.floor(points.rows / ROWS_PER_CLUSTER));
  const seen = tightness(halfSquares(points), mostClusters);
  const random = createRandom(context.seed, STREAM.test);
  const margins = seen.map(() => Number.POSITIVE_INFINITY);
  for (const [position, reference] of references.entries()) {
    const draws: number[][] = [];
    while (draws.length < DRAWS) {
      draws.push(tightness(halfSquares(reference(random)), mostClusters));
      await context.progress('Testing for clusters', position * DRAWS + draws.length, references.length * DRAWS);
    }
    for (const [at, value] of seen.entries()) {
      const expected = draws.map((draw) => draw[at]);
      const margin = (mean(expected) - value) / Math.max(LEAST_SPREAD, standardDeviation(expected));
      margins[at] = Math.min(margins[at], margin);
    }
  }
  return Math.max(...margins);
}

/** The evidence against a uniform box and a Gaussian cloud that lie along the same principal axes. */
export function evidenceOnAxes(axes: Matrix, context: Context): Promise<number> {
  return evidenceAgainst(axes, [uniformBox(axes), gaussianCloud(axes)], context);
}
