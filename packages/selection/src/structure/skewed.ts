import { createMatrix } from '@clustercert/core';
import { dot } from '@clustercert/core/internal';
import { factorise, mean } from '@clustercert/ordination/internal';
import type { Reference } from '../references.js';
import { standardDeviation } from '../spread.js';

/** The logarithm of the shift, in standard deviations, is searched between minus this and this. */
const WIDEST_SHIFT = 6;
const HALVINGS = 10;
/** Added to the diagonal, so that columns that repeat one another still have a Cholesky factor. */
const RIDGE = 1e-9;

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
function fitLogNormal(values: Float64Array): { scores: Float64Array; shape: number; spread: number } {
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
 * One skewed cloud: log-normal columns with the data's skew, spread and correlations. A mirrored column stays
 * mirrored, which changes no distance.
 */
export function skewedCloud(columns: readonly Float64Array[]): Reference {
  const [size, width] = [columns[0].length, columns.length];
  const fits = columns.map(fitLogNormal);
  const factor = Float64Array.from(
    fits.flatMap(({ scores }, i) =>
      fits.map((other, j) => dot(scores, other.scores) / (size - 1) + (i === j ? RIDGE : 0)),
    ),
  );
  factorise(factor, width);
  const lines = fits.map((_, at) => factor.subarray(at * width, at * width + at + 1));
  return (random) => {
    const normals = Array.from({ length: size }, () => new Float64Array(width).map(() => random.normal()));
    const points = createMatrix(size, width);
    const drawn = new Float64Array(size);
    for (const [column, { shape, spread }] of fits.entries()) {
      for (let row = 0; row < size; row++) drawn[row] = Math.exp(shape * dot(lines[column], normals[row]));
      const factorToSpread = spread / standardDeviation(drawn);
      for (let row = 0; row < size; row++) points.values[row * width + column] = drawn[row] * factorToSpread;
    }
    return points;
  };
}
