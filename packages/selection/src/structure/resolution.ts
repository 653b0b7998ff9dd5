import { indexRange, type Matrix, matrixRow, quantile } from '@clustercert/core';
import type { Source } from '../source.js';
import { distanceTable } from '../squares.js';
import { readColumns, totalVariance } from './columns.js';

/** So few distinct rows are separate points, and no lattice. */
const FEW_POINTS = 5;

/** The rows that are not at distance 0 from an earlier one. */
export function distinctRows(squares: Matrix): Int32Array {
  return indexRange(0, squares.rows).filter((row) => matrixRow(squares, row).indexOf(0) === row);
}

/** Whether the pairs share fewer distances than there are rows, as those between discrete answers do. */
export function hasFewValues({ rows, values }: Matrix): boolean {
  const seen = new Set<number>();
  for (let cell = 0; cell < values.length && seen.size < rows; cell++) seen.add(Math.fround(values[cell]));
  return seen.size < rows;
}

/** For discrete data, the median distance from one of `rows` to the nearest that differs. Otherwise 0. */
export function latticeStep(source: Source, rows: Int32Array): number {
  const columns = readColumns(source, rows);
  if (columns && totalVariance(columns.filter(({ item }) => item)) <= totalVariance(columns) / 2) return 0;
  const table = distanceTable(source.distances, rows);
  if (distinctRows(table).length <= FEW_POINTS || (!columns && !hasFewValues(table))) return 0;
  const nearest = Float64Array.from(rows, (_, row) =>
    Math.min(...matrixRow(table, row).filter((distance) => distance > 0)),
  );
  const found = nearest.filter(Number.isFinite);
  return found.length > 0 ? quantile(found, 0.5) : 0;
}
