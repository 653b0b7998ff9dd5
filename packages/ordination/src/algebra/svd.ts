import { createMatrix, type Matrix, matrixRow } from '@clustercert/core';
import { dot } from '@clustercert/core/internal';
import { decompose } from './eigen.js';
import { addOuterProduct } from './square.js';

/** An eigenvalue below this share of the largest is rounding. */
const ROUNDING = 1e-13;

/** U and D of the singular value decomposition U D Vᵀ, less the singular values that are rounding. */
export interface SingularVectors {
  /** A column of unit length for each singular value. */
  readonly left: Matrix;
  /** Largest first. */
  readonly values: Float64Array;
}

/**
 * The first `most` singular vectors, from the cross-products of the shorter side. Forming those is nearly all
 * of the work on a tall or wide matrix, and can be paused and cancelled, which ml-matrix's own SVD cannot.
 */
export async function singularVectors(
  matrix: Matrix,
  pause: () => Promise<void>,
  most = Number.POSITIVE_INFINITY,
): Promise<SingularVectors> {
  const { rows, columns } = matrix;
  // The eigenvectors of the products are U for a wide matrix and V for a tall one.
  const wide = columns > rows;
  const size = Math.min(rows, columns);
  const products = new Float64Array(size * size);
  for (let row = 0; row < rows; row++) {
    const point = matrixRow(matrix, row);
    if (wide) for (let j = 0; j <= row; j++) products[row * size + j] = dot(point, matrixRow(matrix, j));
    else addOuterProduct(products, 1, point);
    await pause();
  }
  const { values: squares, axes } = await decompose(products, size);
  const values = squares.filter((square, at) => at < most && square > ROUNDING * squares[0]).map(Math.sqrt);
  const left = createMatrix(rows, values.length);
  for (const [axis, value] of values.entries()) {
    for (let row = 0; row < rows; row++) {
      left.values[row * values.length + axis] = wide
        ? axes[axis * size + row]
        : dot(matrix.values, axes, size, row * columns, axis * size) / value;
    }
  }
  return { left, values };
}
