import { ClustercertError, type Context, createRandom, type Random } from '@clustercert/core';
import { dot } from '@clustercert/core/internal';
import { decompose } from './eigen.js';
import { addMultiple, combine, fixSign, multiplyBy } from './vectors.js';

/** A symmetric matrix, known only by what it does to a vector. */
export interface Operator {
  readonly size: number;
  /** Its trace. Products are divided by this, which keeps their squares in range whatever the units. */
  readonly trace: number;
  multiply(vector: Float64Array): Float64Array;
}

export interface Eigenpair {
  /** The eigenvalue as a share of the trace. */
  readonly share: number;
  /** Of unit length, with its largest entry positive. */
  readonly vector: Float64Array;
}

/** Orthonormal vectors, and the operator's product with each. */
interface Subspace {
  readonly basis: Float64Array[];
  readonly images: Float64Array[];
}

const TOLERANCE = 1e-10;
/** A share of the trace this small cannot be told from rounding. */
const ROUNDING = 1e-13;
const MOST_RESTARTS = 1000;

/** The unit part of `direction` outside the basis, or a random such vector if nothing is left of it. */
function orthonormalise(direction: Float64Array, basis: Float64Array[], random: Random): Float64Array {
  const vector = direction.slice();
  let length = Math.sqrt(dot(vector, vector));
  // Gram–Schmidt is repeated while it cancels most of the vector (Daniel, Gragg, Kaufman and Stewart).
  for (let pass = 0; pass < 3 && length > 0; pass++) {
    for (const other of basis) addMultiple(vector, -dot(other, vector), other);
    const before = length;
    length = Math.sqrt(dot(vector, vector));
    if (length > before * Math.SQRT1_2) {
      multiplyBy(vector, 1 / length);
      return vector;
    }
  }
  const drawn = vector.map(() => random.uniform() - 0.5);
  return orthonormalise(drawn, basis, random);
}

/** The best `count` approximations to eigenpairs within a subspace (Rayleigh–Ritz), largest first. */
async function ritzPairs(
  { basis, images }: Subspace,
  count: number,
): Promise<Subspace & { shares: number[] }> {
  const size = basis.length;
  const projected = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++) projected[i * size + j] = dot(basis[i], images[j]);
  const { values, axes } = await decompose(projected, size);
  const shares = Array.from(values.subarray(0, count));
  const weights = shares.map((_, rank) => axes.subarray(rank * size, (rank + 1) * size));
  return {
    shares,
    basis: weights.map((column) => combine(basis, column)),
    images: weights.map((column) => combine(images, column)),
  };
}

/**
 * The eigenpairs with the `count` largest eigenvalues, less any whose eigenvalue is not positive.
 * This is block Lanczos with thick restarts. A block of `count` vectors finds every copy of a repeated
 * eigenvalue, which a single vector would miss. ml-matrix only decomposes a whole matrix, in cubic time.
 */
export async function leadingEigenpairs(
  operator: Operator,
  count: number,
  context: Context,
): Promise<Eigenpair[]> {
  const { size, trace } = operator;
  if (trace === 0) return [];
  const wanted = Math.min(count, size);
  const kept = 2 * wanted + 4;
  const capacity = Math.min(size, kept + 8 * wanted);
  // The axes do not depend on the starting vectors, so the run's seed is left out of them.
  const random = createRandom(1);
  let space: Subspace = { basis: [], images: [] };
  let directions: Float64Array[] = Array.from({ length: wanted }, () => new Float64Array(size));
  let digits = 0;
  for (let restart = 0; restart < MOST_RESTARTS; restart++) {
    for (let next = 0; space.basis.length < capacity; next++) {
      const vector = orthonormalise(directions[next], space.basis, random);
      const image = operator.multiply(vector);
      multiplyBy(image, 1 / trace);
      space.basis.push(vector);
      space.images.push(image);
      directions.push(image);
      await context.progress('Finding axes', digits, -Math.log10(TOLERANCE));
    }
    const { shares, basis, images } = await ritzPairs(space, kept);
    space = { basis, images };
    directions = basis.slice(0, wanted).map((vector, at) => combine([images[at], vector], [1, -shares[at]]));
    const error = Math.max(
      ...directions.map(
        (residual, at) => Math.sqrt(dot(residual, residual)) / Math.max(shares[at], ROUNDING / TOLERANCE),
      ),
    );
    if (capacity === size || error <= TOLERANCE) {
      const pairs = basis.slice(0, wanted).map((vector, at) => ({ share: shares[at], vector }));
      for (const { vector } of pairs) fixSign(vector);
      return pairs.filter(({ share }) => share > ROUNDING);
    }
    digits = Math.max(digits, Math.floor(-Math.log10(error)));
  }
  throw new ClustercertError(
    'fit-failed',
    `The leading axes did not converge in ${MOST_RESTARTS} restarts, because several have almost the same variance. Ask for a different number of dimensions.`,
  );
}
