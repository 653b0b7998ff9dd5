import { type Context, createRandom, type Matrix } from '@clustercert/core';
import { mean } from '@clustercert/ordination/internal';
import { leadingAxes } from '../axes.js';
import { gaussianCloud, type Reference, uniformBox } from '../references.js';
import { standardDeviation } from '../spread.js';
import { halfSquares } from '../squares.js';
import { STREAM } from '../streams.js';
import { tightness } from './tightness.js';

/** For each k from 2 up, by how many standard deviations the data cluster more tightly than a reference. */
export type Margins = readonly number[];

const LINE = 3;
const MOST_AXES = 20;
/** Few rows leave time for more draws of each reference, which steady its standard deviation. */
const ROWS_OVER_ALL_DRAWS = 19 * 400;
const MOST_DRAWS = 99;
const MOST_CLUSTERS = 10;
const ROWS_PER_CLUSTER = 3;
/** The fewest rows in which two clusters can be looked for. */
export const LEAST_ROWS = 2 * ROWS_PER_CLUSTER;
/** The least standard deviation, as a share of the mean. Shuffles of a few items hardly vary, and one never does. */
const LEAST_SPREAD = 0.02;

export function isClustered(margins: Margins): boolean {
  return margins.some((margin) => margin > LINE);
}

/** The margins over whichever reference is nearer at each k. */
export function nearer(one: Margins, other: Margins): Margins {
  return one.map((margin, at) => Math.min(margin, other[at]));
}

function countDraws({ rows }: Matrix): number {
  return Math.min(MOST_DRAWS, Math.floor(ROWS_OVER_ALL_DRAWS / rows));
}

export async function marginsOver(points: Matrix, reference: Reference, context: Context): Promise<Margins> {
  const mostClusters = Math.min(MOST_CLUSTERS, Math.floor(points.rows / ROWS_PER_CLUSTER));
  const random = createRandom(context.seed, STREAM.test);
  const count = countDraws(points);
  const table = halfSquares(points);
  const observed = tightness(table, mostClusters);
  const draws: number[][] = [];
  while (draws.length < count) {
    draws.push(tightness(halfSquares(reference(random), table), mostClusters));
    await context.progress('Testing for clusters', draws.length, count);
  }
  return observed.map((seen, at) => {
    const expected = Float64Array.from(draws, (draw) => draw[at]);
    const centre = mean(expected);
    return (centre - seen) / Math.max(standardDeviation(expected), -LEAST_SPREAD * centre);
  });
}

/** The margins over a uniform box and a Gaussian cloud, on the principal coordinates of squared distances. */
export async function smoothMargins(squares: Matrix, context: Context): Promise<Margins> {
  const axes = await leadingAxes(squares, MOST_AXES);
  return nearer(
    await marginsOver(axes, uniformBox(axes), context),
    await marginsOver(axes, gaussianCloud(axes), context),
  );
}
