import { createMatrix, type Matrix } from '@clustercert/core';

/** Vectors side by side, as the columns of a matrix. */
export function toPoints(vectors: readonly Float64Array[]): Matrix {
  const points = createMatrix(vectors[0].length, vectors.length);
  for (const [column, vector] of vectors.entries()) {
    for (let row = 0; row < vector.length; row++) points.values[row * vectors.length + column] = vector[row];
  }
  return points;
}

/** A copy of each column of a matrix. */
export function toVectors({ rows, columns, values }: Matrix): Float64Array[] {
  return Array.from({ length: columns }, (_, column) => {
    const vector = new Float64Array(rows);
    for (let row = 0; row < rows; row++) vector[row] = values[row * columns + column];
    return vector;
  });
}
