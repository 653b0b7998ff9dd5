import { ClustercertError, type Context, createMatrix, type Matrix } from '@clustercert/core';
import { indicators } from '@clustercert/core/internal';
import { addOuterProduct, factorise, mirror, multiplyBy, whiten } from '@clustercert/ordination/internal';
import type { Sample } from './sample.js';
import { shrinkScatters } from './scatter.js';

/** One cluster's multivariate t distribution, on as many of the leading axes as its centre has. */
export interface Component {
  readonly center: Float64Array;
  /** The Cholesky factor of its scale matrix, in the lower triangle. */
  readonly factor: Float64Array;
  /** The log of its size times its density at the centre, up to a constant. */
  readonly logPeak: number;
}

export interface MixtureFit {
  readonly components: readonly Component[];
  readonly iterations: number;
  readonly converged: boolean;
}

const FREEDOM = 5;
const TOLERANCE = 1e-3;
/** The size of a component that has lost all its rows. */
const LEAST_SIZE = 1e-9;
/** A row with less weight in a component than this is skipped, which saves most of the M-step. */
const NEGLIGIBLE = 1e-12;

/** 100, or as few as 10 where each is slow because there are many clusters. */
function mostIterations({ rows, k }: Sample): number {
  return Math.max(10, Math.min(100, Math.floor(2e6 / (rows.length * k))));
}

/** The E-step: each point's posterior probabilities. `pulls` receives each point's weight in each centre, which falls with distance. */
export function posterior(components: readonly Component[], points: Matrix, pulls?: Float64Array): Matrix {
  const [k, dimensions] = [components.length, components[0].center.length];
  const shares = createMatrix(points.rows, k);
  const { values } = shares;
  const deviation = new Float64Array(dimensions);
  for (let row = 0; row < points.rows; row++) {
    const start = row * k;
    let [largest, total] = [Number.NEGATIVE_INFINITY, 0];
    for (let cluster = 0; cluster < k; cluster++) {
      const { center, factor, logPeak } = components[cluster];
      for (let at = 0; at < dimensions; at++)
        deviation[at] = points.values[row * points.columns + at] - center[at];
      const squares = whiten(factor, deviation);
      // A point so far away that its squared distance overflows is equally far from every centre.
      const far = Number.isFinite(squares) ? squares : Number.MAX_VALUE;
      values[start + cluster] = logPeak - ((FREEDOM + dimensions) / 2) * Math.log(FREEDOM + far);
      largest = Math.max(largest, values[start + cluster]);
      if (pulls) pulls[start + cluster] = (FREEDOM + dimensions) / (FREEDOM + far);
    }
    for (let cell = start; cell < start + k; cell++) {
      values[cell] = Math.exp(values[cell] - largest);
      total += values[cell];
    }
    for (let cell = start; cell < start + k; cell++) values[cell] /= total;
  }
  return shares;
}

/** The weighted mean of the points' leading coordinates, and their sums of squares and products about it. */
function moments(
  { columns, values }: Matrix,
  dimensions: number,
  weights: Float64Array,
): { center: Float64Array; scatter: Float64Array } {
  const center = new Float64Array(dimensions);
  let total = 0;
  for (let row = 0; row < weights.length; row++) {
    total += weights[row];
    for (let at = 0; at < dimensions; at++) center[at] += weights[row] * values[row * columns + at];
  }
  if (total > NEGLIGIBLE) multiplyBy(center, 1 / total);
  const scatter = new Float64Array(dimensions * dimensions);
  const deviation = new Float64Array(dimensions);
  for (let row = 0; row < weights.length; row++) {
    if (weights[row] < NEGLIGIBLE) continue;
    for (let at = 0; at < dimensions; at++) deviation[at] = values[row * columns + at] - center[at];
    addOuterProduct(scatter, weights[row], deviation);
  }
  mirror(scatter, dimensions);
  return { center, scatter };
}

/** Fits a mixture of t distributions to the first `dimensions` axes by EM, starting from the labels. */
export async function fitMixture(
  points: Matrix,
  sample: Sample,
  { dimensions, simplify }: { dimensions: number; simplify: boolean },
  context: Context,
): Promise<MixtureFit> {
  const { labels, k, weights } = sample;
  let shares = indicators(labels, k).values;
  const pulls = new Float64Array(shares.length).fill(1);
  const inCluster = new Float64Array(weights.length);

  const maximise = (): Component[] => {
    const sizes = new Array<number>(k).fill(LEAST_SIZE);
    const found = sizes.map((_, cluster) => {
      for (let row = 0, cell = cluster; row < weights.length; row++, cell += k) {
        sizes[cluster] += weights[row] * shares[cell];
        inCluster[row] = weights[row] * shares[cell] * pulls[cell];
      }
      return moments(points, dimensions, inCluster);
    });
    const scatters = found.map(({ scatter }) => scatter);
    return shrinkScatters(scatters, sizes, dimensions, simplify).map((factor, cluster) => {
      const logPeak = Math.log(sizes[cluster]) - factorise(factor, dimensions) / 2;
      if (!Number.isFinite(logPeak)) throw new ClustercertError('fit-failed', 'a scale matrix is singular');
      return { center: found[cluster].center, factor, logPeak };
    });
  };

  const most = mostIterations(sample);
  for (let iterations = 1; ; iterations++) {
    const [components, before] = [maximise(), shares];
    shares = posterior(components, points, pulls).values;
    const converged = shares.every((share, cell) => Math.abs(share - before[cell]) < TOLERANCE);
    if (converged || iterations === most) return { components, iterations, converged };
    await context.progress('Fitting mixtures', iterations, most);
  }
}
