import { createMatrix, type Matrix } from '@clustercert/core';

/** The columns that vary, centred, with the variance of each. */
export function centerColumns({ rows, columns, values }: Matrix): {
  points: Matrix;
  variances: Float64Array;
} {
  // Means are taken about the first row, so that a constant column leaves exactly nothing.
  const offsets = new Float64Array(columns);
  const squares = new Float64Array(columns);
  for (let start = 0; start < values.length; start += columns) {
    for (let at = 0; at < columns; at++) offsets[at] += (values[start + at] - values[at]) / rows;
  }
  for (let start = 0; start < values.length; start += columns) {
    for (let at = 0; at < columns; at++) squares[at] += (values[start + at] - values[at] - offsets[at]) ** 2;
  }
  const kept = [...squares.keys()].filter((at) => squares[at] !== 0);
  const points = createMatrix(rows, kept.length);
  for (let row = 0, cell = 0; row < rows; row++) {
    for (const at of kept) points.values[cell++] = values[row * columns + at] - values[at] - offsets[at];
  }
  return { points, variances: Float64Array.from(kept, (at) => squares[at] / (rows - 1)) };
}
