import { ClustercertError, type Context, counted, createMatrix, type Matrix } from '@clustercert/core';
import { option } from '@clustercert/core/internal';

interface Centered {
  readonly points: Matrix;
  readonly variances: Float64Array;
}

/** The columns that vary, centred, with the variance of each. */
function centerColumns({ rows, columns, values }: Matrix): Centered {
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

/** The columns that vary, with mean 0 and variance 1. */
export function standardise(data: Matrix): Matrix {
  const { points, variances } = centerColumns(data);
  const { columns, values } = points;
  for (let cell = 0; cell < values.length; cell++) values[cell] /= Math.sqrt(variances[cell % columns]);
  return points;
}

/** The columns to fit. A constant one would make all but the spherical models singular, so it is left out. */
export function usableColumns(data: Matrix, context: Context): Centered {
  const usable = centerColumns(data);
  if (!usable.variances.every(Number.isFinite)) {
    throw new ClustercertError(
      'invalid-data',
      `gaussian needs a finite variance in every column, but some cell is missing or too large to square. Use ${option('missing', 'skip')}, or larger units.`,
    );
  }
  if (usable.points.columns === 0) {
    throw new ClustercertError(
      'fit-failed',
      `gaussian needs rows that differ, but no column varies measurably. Choose other columns with ${option('columns')}, or use ${option('scale', true)} if their values are minute.`,
    );
  }
  const constant = data.columns - usable.points.columns;
  if (constant > 0) context.warn(`gaussian left out ${counted(constant, 'constant column')}.`);
  return usable;
}
