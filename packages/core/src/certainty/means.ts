import { requireSquarable } from '../data/magnitude.js';
import { createMatrix, type Matrix } from '../data/matrix.js';
import type { Distances, SumsRequest } from '../methods/dissimilarity.js';
import { clusterSums, pairwiseMoments } from '../pairs/sums.js';
import { clusterMembers, clusterSizes } from '../partition/given.js';
import type { Context } from '../run/context.js';
import { createRandom } from '../run/random.js';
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
function toMeans(sums: Matrix, { labels, k, rows }: SumsRequest): Matrix {
  const sizes = clusterSizes(labels, k);
  const means = createMatrix(rows.length, k);
  for (let at = 0; at < rows.length; at++) {
    const own = labels[rows[at]];
    for (let cluster = 0; cluster < k; cluster++) {
      means.values[at * k + cluster] =
        sums.values[at * k + cluster] / (sizes[cluster] - (cluster === own ? 1 : 0));
    }
    // Alone in its cluster, a row is taken to be as far from it as from the nearest other: a width of 0.
    if (sizes[own] === 1) means.values[at * k + own] = leastMean(means, at, own);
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
): Promise<Means> {
  return { means: toMeans(await clusterSums(distances, request, context), request) };
}

const SAMPLE_STREAM = -1;

/** Means estimated from a simple random sample of at most `sample` rows of each cluster. */
export async function sampledMeans(
  distances: Distances,
  { labels, k, rows }: SumsRequest,
  sample: number,
  context: Context,
): Promise<Means> {
  const random = createRandom(context.seed, SAMPLE_STREAM);
  const members = clusterMembers(labels, k);
  const drawn = new Int32Array(labels.length).fill(-1);
  for (const [cluster, all] of members.entries()) {
    for (const pick of random.sample(all.length, sample)) drawn[all[pick]] = cluster;
  }
  const request = { labels: drawn, k, rows };
  const { sums, squares } = await (distances.moments?.(request, context) ??
    pairwiseMoments(distances, request, context));
  const means = toMeans(sums, request);
  requireSquarable(means.values, 'Sampled distances');
  const meanErrors = createMatrix(rows.length, k);
  for (let at = 0; at < rows.length; at++) {
    for (let cluster = 0; cluster < k; cluster++) {
      if (members[cluster].length <= sample) continue;
      const cell = at * k + cluster;
      const count = sample - (drawn[rows[at]] === cluster ? 1 : 0);
      const population = members[cluster].length - (labels[rows[at]] === cluster ? 1 : 0);
      const variance = Math.max(0, squares.values[cell] - count * means.values[cell] ** 2) / (count - 1);
      meanErrors.values[cell] = Math.sqrt(((1 - count / population) * variance) / count);
    }
  }
  return { means, meanErrors };
}
