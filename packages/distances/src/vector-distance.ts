import {
  ClustercertError,
  type Dissimilarity,
  type Distances,
  matrixRow,
  quote,
  rowId,
  type Table,
  toMatrix,
} from '@clustercert/core';
import { methodOption, option } from '@clustercert/core/internal';

/** A distance between two rows of numbers, such as any of ml-distance's. */
export type VectorFunction = (first: number[], second: number[]) => number;

/** What rounding can leave of a 0, or of the gap between equal values. It allows for the root of a sum's error. */
function roundingOver(columns: number): number {
  return Math.max(1e-7, 2 * Math.sqrt(columns * Number.EPSILON));
}

/** The distances that a function gives, after checking on each row that it behaves as a distance. */
export function functionDistances(table: Table, measure: VectorFunction, name: string): Distances {
  const matrix = toMatrix(table);
  const rows = Array.from({ length: table.size }, (_, row) => Array.from(matrixRow(matrix, row)));
  const rounding = roundingOver(matrix.columns);
  const id = (row: number): string => quote(rowId(table, row));
  const unfit = (rule: string, found: string, hint = ''): ClustercertError =>
    new ClustercertError(
      'invalid-data',
      `A distance must be ${rule}, but ${name} gives ${found}. Choose a function that suits these data with ${option('dissimilarity')}.${hint}`,
    );

  for (const [row, cells] of rows.entries()) {
    const own = measure(cells, cells);
    if (Math.abs(own) > rounding) throw unfit('0 from a row to itself', `${own} for row ${id(row)}`);
    const next = (row + 1) % rows.length;
    const [there, back] = [measure(cells, rows[next]), measure(rows[next], cells)];
    if (Math.abs(there - back) > rounding * Math.max(1, Math.abs(there))) {
      throw unfit('the same both ways', `${there} and ${back} for rows ${id(row)} and ${id(next)}`);
    }
  }

  const between = (i: number, j: number): number => {
    if (i >= j) return i === j ? 0 : between(j, i);
    const distance = measure(rows[i], rows[j]);
    if (distance > rounding && distance < Number.POSITIVE_INFINITY) return distance;
    if (rows[i].every((value, at) => value === rows[j][at])) return 0;
    if (Number.isFinite(distance) && distance >= -rounding) return Math.max(0, distance);
    const cells = [...rows[i], ...rows[j]];
    const sparseAmounts = !Number.isFinite(distance) && cells.includes(0) && cells.every((cell) => cell >= 0);
    const hint = sparseAmounts
      ? ` These rows hold zeros, which ${methodOption('dissimilarity', 'jensen-shannon')} allows.`
      : '';
    throw unfit('finite and not negative', `${distance} for rows ${id(i)} and ${id(j)}`, hint);
  };
  return { size: table.size, between };
}

/**
 * A dissimilarity from any function of two rows of numbers. Identical rows are at 0. A result that is not
 * finite, is negative or depends on the order of the rows is an error that names them.
 *
 * @example vectorDistance(distance.chebyshev)
 */
export function vectorDistance(measure: VectorFunction, { name }: { name?: string } = {}): Dissimilarity {
  if (typeof measure !== 'function') {
    throw new ClustercertError(
      'invalid-option',
      `vectorDistance takes a function of two rows, but was given ${quote(String(measure))}. To choose one by name, use mlDistance({ name }).`,
    );
  }
  const title = name ?? (measure.name || 'vector-distance');
  return { name: title, accepts: 'numeric', prepare: (table) => functionDistances(table, measure, title) };
}
