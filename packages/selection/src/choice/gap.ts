import {
  type Context,
  clusterSums,
  createRandom,
  type Distances,
  indexRange,
  type Matrix,
  type Partitioner,
} from '@clustercert/core';
import { clusterMembers, concatenate, selectMatrixRows } from '@clustercert/core/internal';
import { euclideanDistances } from '@clustercert/kernels';
import { mean, singularVectors, sum } from '@clustercert/ordination/internal';
import { kmeans } from '@clustercert/partitioners';
import { leadingAxes } from '../axes.js';
import type { Settings } from '../options.js';
import { toPoints, toVectors } from '../points.js';
import { uniformBox } from '../references.js';
import { standardDeviation } from '../spread.js';
import { relativeSquares } from '../squares.js';
import { STREAM } from '../streams.js';
import { withinSquares } from './calinski-harabasz.js';
import type { Partitions } from './partitions.js';
import { partitionRepeats, stepOf } from './repeats.js';
import { meanSquares } from './scatter.js';

/** The gap statistic at one k. It is infinite if each cluster's rows are identical. */
export interface Gap {
  readonly k: number;
  readonly gap: number;
  readonly gapError: number;
}

const STAGE = 'Drawing the gap statistic';
/** Euclidean data keeps all its principal axes up to this many. */
export const MOST_EUCLIDEAN_AXES = 200;
const MOST_OTHER_AXES = 20;
const MOST_STACKED_CELLS = 2 ** 21;

/** The rows on their principal components or, for other distances, their principal coordinates. */
async function principalAxes(distances: Distances, context: Context): Promise<Matrix> {
  const { coordinates, size } = distances;
  if (!coordinates || Math.min(size, coordinates.columns) > MOST_EUCLIDEAN_AXES) {
    const squares = relativeSquares(distances, indexRange(0, size));
    return leadingAxes(squares, coordinates ? MOST_EUCLIDEAN_AXES : MOST_OTHER_AXES);
  }
  const centred = toVectors(coordinates).map((column) => {
    const centre = mean(column);
    return column.map((value) => value - centre);
  });
  const { left, values } = await singularVectors(toPoints(centred), () => context.progress(STAGE, 0, 1));
  return { ...left, values: left.values.map((value, cell) => value * values[cell % left.columns]) };
}

/** log W: each cluster's distances to a power, summed over its pairs and divided by its size. */
async function logDispersion(
  points: Matrix,
  labels: Int32Array,
  k: number,
  power: number,
  context: Context,
): Promise<number> {
  if (power === 2) {
    return Math.log(
      withinSquares(await meanSquares({ distances: euclideanDistances(points) }, labels, k, context), labels),
    );
  }
  let dispersion = 0;
  for (const members of clusterMembers(labels, k)) {
    const request = { labels: new Int32Array(members.length), k: 1, rows: indexRange(0, members.length) };
    const sums = await clusterSums(euclideanDistances(selectMatrixRows(points, members)), request, context);
    dispersion += sum(sums.values) / (2 * members.length);
  }
  return Math.log(dispersion);
}

/**
 * Tibshirani, Walther and Hastie's gap statistic, for one cluster and for each of `partitions`. As in R's
 * `clusGap`, the references are uniform in a box along the principal axes.
 */
export async function gapStatistics(
  distances: Distances,
  partitions: Partitions,
  partitioner: Partitioner,
  { references, gapPower }: Settings,
  context: Context,
): Promise<Gap[]> {
  const axes = await principalAxes(distances, context);
  const reference = uniformBox(axes);
  // A reference has no categories for a partitioner of tables to read.
  const method = partitioner.needs === 'table' ? kmeans() : partitioner;
  const dispersions = async (
    points: Matrix,
    found: Partitions,
    inner: Context,
  ): Promise<Map<number, number>> => {
    const logs = new Map<number, number>();
    for (const [k, labels] of [[1, new Int32Array(points.rows)] as const, ...found]) {
      logs.set(k, await logDispersion(points, labels, k, gapPower, inner));
    }
    return logs;
  };
  const random = createRandom(context.seed, STREAM.gap);
  const draws: Map<number, number>[] = [];
  const step = (done: number): Context => stepOf(context, STAGE, done, references);
  while (draws.length < references) {
    // Stacked in one matrix, the references are subsamples of it, which a partitioner can cluster side by side.
    const [done, size] = [draws.length, axes.rows];
    const count = Math.min(references - done, Math.ceil(MOST_STACKED_CELLS / axes.values.length));
    const batch = Array.from({ length: count }, (_, at) => ({
      points: reference(random),
      subsample: { rows: indexRange(at * size, (at + 1) * size), seed: random.integer(2 ** 31) },
    }));
    const stack = {
      ...axes,
      rows: count * size,
      values: concatenate(batch.map(({ points }) => points.values)),
    };
    const found = await partitionRepeats(
      { distances: euclideanDistances(stack) },
      batch.map(({ subsample }) => subsample),
      method,
      [...partitions.keys()],
      (share) => step(done + share * count),
    );
    for (const [at, { points }] of batch.entries())
      draws.push(await dispersions(points, found[at], step(done + count)));
  }
  const seen = await dispersions(axes, partitions, step(references));
  return [...seen].flatMap(([k, log]) => {
    const expected = Float64Array.from(draws.flatMap((draw) => draw.get(k) ?? []));
    if (expected.length < 2) return [];
    return {
      k,
      gap: mean(expected) - log,
      gapError: standardDeviation(expected) * Math.sqrt(1 + 1 / expected.length),
    };
  });
}
