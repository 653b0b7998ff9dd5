import { createRandom, type Distances, selectDistances, type Weights } from '@clustercert/core';
import { values } from '@clustercert/fixtures';
import { euclideanDistances } from '@clustercert/kernels';
import fc from 'fast-check';
import { matrixOf } from './cases.js';

export const counts = (numbers: ArrayLike<number>): Weights => ({
  kind: 'counts',
  values: Float64Array.from(numbers),
});

/** The same weights, scaled to a mean of 1. */
export function asSampling({ values }: Weights): Weights {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return { kind: 'sampling', values: values.map((value) => value / mean) };
}

/** R's results for the repeated rows of `POINTS`. */
export const REPEATED = values('weights');
export const POINTS = euclideanDistances(matrixOf(REPEATED.points));
export const COUNTS = counts(REPEATED.counts);

/** The distances among the repeated rows, and the row that each one copies. */
export function repeatRows(distances: Distances, { values }: Weights) {
  const sources = Int32Array.from([...values].flatMap((count, row) => Array(count).fill(row)));
  return { sources, distances: selectDistances(distances, sources) };
}

/** Random points, whose distances never tie, with counts and a k. */
export const countedPoints = fc
  .record({ seed: fc.nat(), size: fc.integer({ min: 7, max: 45 }), k: fc.integer({ min: 2, max: 6 }) })
  .map(({ seed, size, k }) => {
    const random = createRandom(seed);
    const points = Array.from({ length: size }, () => [random.normal(), random.normal(), random.normal()]);
    const weights = counts(points.map(() => 1 + random.integer(3) ** 2));
    return { distances: euclideanDistances(matrixOf(points)), weights, k };
  });
