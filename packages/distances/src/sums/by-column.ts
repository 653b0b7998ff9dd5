import { type Context, createMatrix, type Matrix, SUMS_STAGE, type SumsRequest } from '@clustercert/core';
import { type AddDifferences, differenceAdder } from './differences.js';
import { addMismatches } from './mismatches.js';

/** A column with no missing cell: numbers to subtract, or codes from 0 to compare. */
export interface WeightedColumn {
  readonly cells: Float64Array | Int32Array;
  readonly weight: number;
}

/** Sums per cluster of a distance that is a weighted sum over columns, divided by `divisor`. No pair is visited. */
export async function sumsByColumn(
  columns: readonly WeightedColumn[],
  divisor: number,
  request: SumsRequest,
  context: Context,
): Promise<Matrix> {
  const sums = createMatrix(request.rows.length, request.k);
  let addDifferences: AddDifferences | undefined;
  for (const [at, { cells, weight }] of columns.entries()) {
    if (cells instanceof Int32Array) addMismatches(cells, weight, request, sums.values);
    else {
      addDifferences ??= differenceAdder(request, sums.values);
      addDifferences(cells, weight);
    }
    await context.progress(SUMS_STAGE, at + 1, columns.length);
  }
  for (let cell = 0; cell < sums.values.length; cell++) sums.values[cell] /= divisor;
  return sums;
}
