import { createMatrix, type Matrix, matrixRow } from '@clustercert/core';
import { dot } from './arrays.js';
import { decompose } from './eigen.js';
import { addOuterProduct, mirror } from './moments.js';

/** An eigenvalue below this share of the largest is rounding. */
const ROUNDING = 1e-13;

/** U √D, where U D Vᵀ is the singular value decomposition of standardised points (Scrucca and Raftery). */
export async function scaledSvd(points: Matrix, pause: () => Promise<void>): Promise<Matrix> {
  const { rows, columns } = points;
  // The products are taken on the shorter side, whose eigenvectors are U for wide data and V for tall.
  const wide = columns > rows;
  const size = Math.min(rows, columns);
  const products = new Float64Array(size * size);
  for (let row = 0; row < rows; row++) {
    const point = matrixRow(points, row);
    if (wide) for (let j = 0; j <= row; j++) products[row * size + j] = dot(point, matrixRow(points, j));
    else addOuterProduct(products, 1, point);
    await pause();
  }
  mirror(products, size);
  const { values: eigenvalues, axes } = decompose(products, size);

  const scores = createMatrix(rows, size);
  for (let axis = 0; axis < size && eigenvalues[axis] > ROUNDING * eigenvalues[0]; axis++) {
    const root = eigenvalues[axis] ** 0.25;
    const direction = axes.subarray(axis * size, (axis + 1) * size);
    for (let row = 0; row < rows; row++) {
      scores.values[row * size + axis] = wide
        ? direction[row] * root
        : dot(matrixRow(points, row), direction) / root;
    }
  }
  return scores;
}
