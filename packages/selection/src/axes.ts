import { createMatrix, createRandom, type Matrix } from '@clustercert/core';
import { dot } from '@clustercert/core/internal';
import { addMultiple, combine, decompose, scaled } from '@clustercert/ordination/internal';
import { toPoints } from './points.js';

const ITERATIONS = 3;
/** An axis with less than this share of the first one's variance is rounding. */
const ROUNDING = 1e-12;

/** Gower's double-centred matrix −½ J D² J. */
function innerProducts({ rows: size, values }: Matrix): Matrix {
  const means = new Float64Array(size);
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) means[i] += values[i * size + j] / size;
  const grandMean = means.reduce((sum, mean) => sum + mean, 0) / size;
  const products = createMatrix(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      products.values[i * size + j] = (means[i] + means[j] - grandMean - values[i * size + j]) / 2;
    }
  }
  return products;
}

/** An orthonormal basis of the vectors, by Gram–Schmidt done twice. A vector that adds nothing is dropped. */
function orthonormalise(vectors: readonly Float64Array[]): Float64Array[] {
  const basis: Float64Array[] = [];
  for (const vector of vectors) {
    const before = dot(vector, vector);
    for (const other of [...basis, ...basis]) addMultiple(vector, -dot(vector, other), other);
    const length = Math.sqrt(dot(vector, vector));
    if (length > ROUNDING * Math.sqrt(before)) basis.push(scaled(vector, 1 / length));
  }
  return basis;
}

/**
 * Up to `count` leading principal coordinates, from a table of squared distances, by a few steps of subspace
 * iteration. Points that span no more dimensions are reproduced exactly. Ordination's `principalCoordinates`
 * settles each axis to ten digits, which takes most of the half second that the test for clusters may use.
 */
export async function leadingAxes(squares: Matrix, count: number): Promise<Matrix> {
  const size = squares.rows;
  const products = innerProducts(squares);
  const multiply = (vector: Float64Array): Float64Array =>
    vector.map((_, row) => dot(products.values, vector, size, row * size));
  const random = createRandom(1);
  let basis: Float64Array[] = Array.from({ length: Math.min(count, size) }, () =>
    new Float64Array(size).map(() => random.uniform() - 0.5),
  );
  for (let step = 0; step < ITERATIONS; step++) basis = orthonormalise(basis.map(multiply));
  if (basis.length === 0) return createMatrix(size, 0);

  const images = basis.map(multiply);
  const rank = basis.length;
  const { values: variances, axes: turns } = await decompose(
    Float64Array.from(basis.flatMap((vector) => images.map((image) => dot(vector, image)))),
    rank,
  );
  // An axis no larger than the most negative one only makes up for distances that are not Euclidean.
  const least = Math.max(ROUNDING * variances[0], -variances[rank - 1]);
  const kept = variances.filter((variance, axis) => axis === 0 || variance > least);
  return toPoints(
    Array.from(kept, (variance, axis) =>
      scaled(combine(basis, turns.subarray(axis * rank, (axis + 1) * rank)), Math.sqrt(Math.abs(variance))),
    ),
  );
}
