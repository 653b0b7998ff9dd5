import { dot } from '@clustercert/core/internal';
import { factorise, mean, multiplyBy } from '@clustercert/ordination/internal';
import { toPoints } from '../points.js';
import type { Reference } from '../references.js';
import { standardDeviation } from '../spread.js';

/** The logarithm of the shift, in standard deviations, is searched between minus this and this. */
const WIDEST_SHIFT = 6;
const HALVINGS = 10;
/** Added to the diagonal, so that columns that repeat one another still have a Cholesky factor. */
const RIDGE = 1e-9;

interface LogNormal {
  /** The column's logarithms, standardised. */
  readonly scores: Float64Array;
  /** The standard deviation of the logarithms. */
  readonly shape: number;
  /** The standard deviation of the column. */
  readonly spread: number;
}

function standardise(values: Float64Array): Float64Array {
  const [centre, spread] = [mean(values), standardDeviation(values)];
  return values.map((value) => (value - centre) / spread);
}

export function skewness(values: Float64Array): number {
  const centre = mean(values);
  let [squares, cubes] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    const deviation = values[at] - centre;
    squares += deviation * deviation;
    cubes += deviation * deviation * deviation;
  }
  return (Math.sqrt(values.length) * cubes) / squares ** 1.5;
}

/** A column as a shifted log-normal, mirrored if its tail is on the left: the shift leaves its logarithm unskewed. */
function fitLogNormal(values: Float64Array): LogNormal {
  const sign = skewness(values) < 0 ? -1 : 1;
  const turned = standardise(values).map((value) => sign * value);
  const least = Math.min(...turned);
  let logs = turned;
  for (let step = 0, shift = 0; step < HALVINGS; step++) {
    const offset = Math.exp(shift) - least;
    logs = turned.map((value) => Math.log(value + offset));
    shift += (skewness(logs) > 0 ? -WIDEST_SHIFT : WIDEST_SHIFT) / 2 ** (step + 1);
  }
  return { scores: standardise(logs), shape: standardDeviation(logs), spread: standardDeviation(values) };
}

/**
 * The lower triangle of the logarithms' correlations, shrunk if they would make the columns more correlated
 * than the data's are. That is so where clusters, and not the tails, account for the correlation.
 */
function latentCorrelations(columns: readonly Float64Array[], fits: readonly LogNormal[]): Float64Array {
  const [size, width] = [columns[0].length, columns.length];
  const standard = columns.map(standardise);
  const correlations = new Float64Array(width * width);
  let [observed, implied] = [0, 0];
  for (const [i, one] of fits.entries()) {
    for (const [j, other] of fits.slice(0, i).entries()) {
      const latent = dot(one.scores, other.scores) / (size - 1);
      correlations[i * width + j] = latent;
      observed += (dot(standard[i], standard[j]) / (size - 1)) ** 2;
      implied +=
        Math.expm1(latent * one.shape * other.shape) ** 2 /
        (Math.expm1(one.shape ** 2) * Math.expm1(other.shape ** 2));
    }
  }
  const shrinkage = observed < implied ? Math.sqrt(observed / implied) : 1;
  return correlations.map((latent, cell) => (cell % (width + 1) === 0 ? 1 + RIDGE : shrinkage * latent));
}

/**
 * One skewed cloud: log-normal columns with the data's skew, spread and correlations. A mirrored column stays
 * mirrored, which changes no distance.
 */
export function skewedCloud(columns: readonly Float64Array[]): Reference {
  const [size, width] = [columns[0].length, columns.length];
  const fits = columns.map(fitLogNormal);
  const factor = latentCorrelations(columns, fits);
  factorise(factor, width);
  return (random) => {
    const normals = new Float64Array(size * width);
    for (let cell = 0; cell < normals.length; cell++) normals[cell] = random.normal();
    return toPoints(
      fits.map(({ shape, spread }, at) => {
        const drawn = new Float64Array(size);
        for (let row = 0; row < size; row++)
          drawn[row] = Math.exp(shape * dot(factor, normals, at + 1, at * width, row * width));
        multiplyBy(drawn, spread / standardDeviation(drawn));
        return drawn;
      }),
    );
  };
}
