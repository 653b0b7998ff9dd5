import type { Context } from '../base/context.js';
import { createRandom } from '../base/random.js';
import { clusterMembers, clusterSizes, clusterWeights, singletons } from '../data/clustering.js';
import type { Distances, SumsRequest } from '../data/distances.js';
import { requireSquarable } from '../data/magnitude.js';
import { createMatrix, type Matrix } from '../data/matrix.js';
import { clusterSums, pairwiseMoments } from '../data/sums.js';
import { countOf, type Weights, weightOf } from '../data/weights.js';
import { ROUNDING } from './quantile.js';

/** The mean distance from each requested row to each cluster, with its standard error if it is an estimate. */
export interface Means {
  readonly means: Matrix;
  readonly meanErrors?: Matrix;
}

/** The least value in a row, passing over column `except`. */
export function leastMean({ columns, values }: Matrix, row: number, except = -1): number {
  let least = Number.POSITIVE_INFINITY;
  for (let cluster = 0; cluster < columns; cluster++) {
    if (cluster !== except && values[row * columns + cluster] < least)
      least = values[row * columns + cluster];
  }
  return least;
}

/** Sums over counts, with each row left out of its own cluster. */
function toMeans(sums: Matrix, { labels, k, rows }: SumsRequest, weights?: Weights): Matrix {
  const sizes = clusterWeights(labels, k, weights);
  const alone = singletons(labels, k, weights);
  const means = createMatrix(rows.length, k);
  for (let at = 0; at < rows.length; at++) {
    const own = labels[rows[at]];
    // One individual is left out, so the other copies of a counted row stay in, at a distance of 0.
    const self = weightOf(weights, rows[at]) / countOf(weights, rows[at]);
    for (let cluster = 0; cluster < k; cluster++) {
      means.values[at * k + cluster] =
        sums.values[at * k + cluster] / (sizes[cluster] - (cluster === own ? self : 0));
    }
    // Alone in its cluster, a row is taken to be as far from it as from the nearest other: a width of 0.
    if (alone[own]) means.values[at * k + own] = leastMean(means, at, own);
    // Rounding must not choose among the nearest clusters.
    const least = leastMean(means, at);
    for (let cell = at * k; cell < (at + 1) * k; cell++) {
      if (means.values[cell] <= least * (1 + ROUNDING)) means.values[cell] = least;
      if (means.values[cell] === Number.POSITIVE_INFINITY) requireSquarable(sums.values, 'Sums of distances');
    }
  }
  return means;
}

export async function exactMeans(
  distances: Distances,
  request: SumsRequest,
  context: Context,
  weights?: Weights,
): Promise<Means> {
  const sums = await clusterSums(
    distances,
    weights ? { ...request, weights: weights.values } : request,
    context,
  );
  return { means: toMeans(sums, request, weights) };
}

const SAMPLE_STREAM = -1;

/** The labels of a simple random sample of at most `sample` rows of each cluster, and −1 for other rows. */
export function sampleLabels(labels: Int32Array, k: number, sample: number, seed: number): Int32Array {
  const random = createRandom(seed, SAMPLE_STREAM);
  const drawn = new Int32Array(labels.length).fill(-1);
  for (const [cluster, all] of clusterMembers(labels, k).entries()) {
    for (const pick of random.sample(all.length, sample)) drawn[all[pick]] = cluster;
  }
  return drawn;
}

/** Means estimated from a simple random sample of at most `sample` rows of each cluster. */
export async function sampledMeans(
  distances: Distances,
  { labels, k, rows }: SumsRequest,
  sample: number,
  context: Context,
): Promise<Means> {
  const sizes = clusterSizes(labels, k);
  const drawn = sampleLabels(labels, k, sample, context.seed);
  const request = { labels: drawn, k, rows };
  const { sums, squares } = await (distances.moments?.(request, context) ??
    pairwiseMoments(distances, request, context));
  const means = toMeans(sums, request);
  requireSquarable(means.values, 'Sampled distances');
  const meanErrors = createMatrix(rows.length, k);
  for (let at = 0; at < rows.length; at++) {
    for (let cluster = 0; cluster < k; cluster++) {
      if (sizes[cluster] <= sample) continue;
      const cell = at * k + cluster;
      const count = sample - (drawn[rows[at]] === cluster ? 1 : 0);
      const population = sizes[cluster] - (labels[rows[at]] === cluster ? 1 : 0);
      const variance = Math.max(0, squares.values[cell] - count * means.values[cell] ** 2) / (count - 1);
      meanErrors.values[cell] = Math.sqrt(((1 - count / population) * variance) / count);
    }
  }
  return { means, meanErrors };
}
