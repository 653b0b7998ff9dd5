import type { Distances, Matrix } from '@clustercert/core';
import { demand } from './check.js';

/** The share of the largest value by which two routes to one answer may differ. */
export const TOLERANCE = 1e-9;

function place({ columns }: Matrix, cell: number): string {
  return `(${Math.floor(cell / columns)}, ${cell % columns})`;
}

export function tabulate(
  rows: number,
  columns: number,
  cell: (row: number, column: number) => number,
): Matrix {
  const values = new Float64Array(rows * columns).map((_, at) =>
    cell(Math.floor(at / columns), at % columns),
  );
  return { rows, columns, values };
}

/** Every distance by way of `between`, among all the individuals or among some in a given order. */
export function square(distances: Distances, rows?: Int32Array): Matrix {
  const size = rows?.length ?? distances.size;
  return tabulate(size, size, (i, j) => distances.between(rows?.[i] ?? i, rows?.[j] ?? j));
}

export function allowance({ values }: Matrix): number {
  return TOLERANCE * values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

/** Demands a matrix of this shape, whose values are finite and not negative. */
export function demandMagnitudes(matrix: Matrix, rows: number, columns: number, noun: string): void {
  demand(
    matrix?.values instanceof Float64Array &&
      matrix.rows === rows &&
      matrix.columns === columns &&
      matrix.values.length === rows * columns,
    `the ${noun} are not a matrix { rows: ${rows}, columns: ${columns}, values: Float64Array }`,
  );
  const cell = matrix.values.findIndex((value) => !(Number.isFinite(value) && value >= 0));
  demand(cell < 0, `the ${noun} hold ${matrix.values[cell]} at ${place(matrix, cell)}`);
}

/** Demands that two matrices of magnitudes agree up to rounding. */
export function demandClose(actual: Matrix, expected: Matrix, noun: string): void {
  demandMagnitudes(actual, expected.rows, expected.columns, noun);
  const allowed = allowance(expected);
  const cell = actual.values.findIndex((value, at) => !(Math.abs(value - expected.values[at]) <= allowed));
  demand(
    cell < 0,
    `the ${noun} hold ${actual.values[cell]} at ${place(expected, cell)}, where ${expected.values[cell]} was expected`,
  );
}
