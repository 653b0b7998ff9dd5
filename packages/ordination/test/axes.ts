import { createRandom, matrixRow, project, toMatrix } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';

export const toRows = (matrix) =>
  Array.from({ length: matrix.rows }, (_, row) => [...matrixRow(matrix, row)]);

export const scoresOf = (table, projection) => toRows(toMatrix(project(table, projection)));

/** The fixtures keep every fifth row. */
export const everyFifth = (rows) => rows.filter((_, row) => row % 5 === 0);

/** The largest difference once each axis is turned to agree. */
export function gapUpToSign(actual, expected) {
  const signs = expected[0].map((_, axis) =>
    Math.sign(actual.reduce((sum, row, at) => sum + row[axis] * expected[at][axis], 0)),
  );
  return largestGap(
    actual.map((row) => row.map((value, axis) => value * signs[axis])),
    expected,
  );
}

export function normalRows(rows, columns, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: rows }, () => Array.from({ length: columns }, random.normal));
}

export const pairwise = (rows, between) => ({
  size: rows.length,
  between: (i, j) => between(rows[i], rows[j]),
});

export const straightLine = (left, right) => Math.hypot(...left.map((value, at) => value - right[at]));
