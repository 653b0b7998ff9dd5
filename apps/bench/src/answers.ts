import { type Table, toMatrix } from '@clustercert/core';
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
