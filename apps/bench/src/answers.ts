import { type Table, toMatrix } from '@clustercert/core';
import { clusterMembers, renumber } from '@clustercert/core/internal';
import { readData } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';

/** Some numeric columns of a result file, row after row. */
export async function readColumns(path: string, columns: readonly string[]): Promise<Float64Array> {
  const { source, name } = await openFile(path);
  const { data } = await readData(source, { name, input: 'table', id: false, columns, numeric: columns });
  return toMatrix(data as Table).values;
}

/** The largest difference between two answers. It throws if they differ in length, or by more than `tolerance`. */
export function requireAgreement(ours: Float64Array, theirs: Float64Array, tolerance: number): number {
  const gap = ours.reduce((largest, value, at) => Math.max(largest, Math.abs(value - theirs[at])), 0);
  if (ours.length > 0 && ours.length === theirs.length && gap <= tolerance) return gap;
  throw new Error(
    `The answers disagree: ${ours.length} and ${theirs.length} values, differing by up to ${gap}.`,
  );
}

/** The within-cluster sum of squares of some points, given row after row, and their labels. */
export function sumOfSquares(points: Float64Array, labels: Float64Array): number {
  const columns = points.length / labels.length;
  const { labels: clusters, order } = renumber(Int32Array.from(labels));
  let total = 0;
  for (const members of clusterMembers(clusters, order.length)) {
    for (let column = 0; column < columns; column++) {
      const cells = Float64Array.from(members, (row) => points[row * columns + column]);
      const mean = cells.reduce((sum, cell) => sum + cell) / cells.length;
      total += cells.reduce((sum, cell) => sum + (cell - mean) ** 2, 0);
    }
  }
  return total;
}
