// Written by hand because the Gaussian agglomeration factorises a matrix for every pair of groups, and EM
// solves for every row at every step. At 20 columns ml-matrix, which copies its input, took 2.2 times as
// long to factorise. It also cannot tell a matrix that is singular but for rounding.

/** A matrix is singular when, scaled to a unit diagonal, it has an eigenvalue below this. */
const SINGULAR = 1e-12;
/** A pivot below this share of its diagonal entry calls for a closer look. */
const SUSPECT = 1e-3;

/**
 * An upper bound on that least eigenvalue, from the combination of columns that row i of the factor finds
 * nearest to constant. The pivot alone overstates it when column i has only a small part in the combination.
 */
function leastEigenvalueBound(factor: Float64Array, size: number, i: number): number {
  const combination = new Float64Array(i + 1);
  combination[i] = 1;
  let squares = 0;
  for (let j = i; j >= 0; j--) {
    const weight = combination[j] / factor[j * size + j];
    for (let at = 0; at <= j; at++) {
      combination[at] -= weight * factor[j * size + at];
      squares += (weight * factor[j * size + at]) ** 2;
    }
  }
  return 1 / squares;
}

/**
 * Overwrites the lower triangle of a symmetric matrix, which is all that it reads, with its Cholesky factor.
 * Returns the log of the determinant, or −∞ as soon as the matrix proves singular.
 */
export function factorise(matrix: Float64Array, size: number): number {
  let logDeterminant = 0;
  for (let i = 0; i < size; i++) {
    const row = i * size;
    let pivot = matrix[row + i];
    for (let j = 0; j < i; j++) {
      let sum = matrix[row + j];
      for (let at = 0; at < j; at++) sum -= matrix[row + at] * matrix[j * size + at];
      matrix[row + j] = sum / matrix[j * size + j];
      pivot -= matrix[row + j] ** 2;
    }
    const suspect = !(pivot > SUSPECT * matrix[row + i]);
    matrix[row + i] = Math.sqrt(pivot);
    if (suspect && !(leastEigenvalueBound(matrix, size, i) > SINGULAR)) return Number.NEGATIVE_INFINITY;
    logDeterminant += Math.log(pivot);
  }
  return logDeterminant;
}

/** The log of the determinant, or −∞ for a singular matrix. The matrix is left as it is. */
export function logDeterminant(matrix: Float64Array, size: number): number {
  return factorise(matrix.slice(), size);
}

/** |L⁻¹x|², for the factor L that `factorise` left. It overwrites x with L⁻¹x. */
export function whiten(factor: Float64Array, vector: Float64Array): number {
  const size = vector.length;
  let squares = 0;
  for (let i = 0; i < size; i++) {
    const row = i * size;
    let sum = vector[i];
    for (let j = 0; j < i; j++) sum -= factor[row + j] * vector[j];
    sum /= factor[row + i];
    vector[i] = sum;
    squares += sum * sum;
  }
  return squares;
}

/** The inverse of the matrix whose factor is given. */
export function invert(factor: Float64Array, size: number): Float64Array {
  const inverse = new Float64Array(size * size);
  const columns = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    columns[i * size + i] = 1;
    whiten(factor, columns.subarray(i * size, (i + 1) * size));
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let at = i; at < size; at++) sum += columns[i * size + at] * columns[j * size + at];
      inverse[i * size + j] = sum;
      inverse[j * size + i] = sum;
    }
  }
  return inverse;
}
