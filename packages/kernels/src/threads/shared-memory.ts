import { type Matrix, type Table, toMatrix } from '@clustercert/core';

/** Smaller arrays are quicker to copy to a worker than to share. */
const LEAST_SHARED_BYTES = 2 ** 20;

function isWorthSharing(bytes: number): boolean {
  return bytes >= LEAST_SHARED_BYTES && typeof SharedArrayBuffer === 'function';
}

/** Zeroed memory that workers can read in place, if it is large and the host allows. */
export function allocate(bytes: number): ArrayBufferLike {
  return isWorthSharing(bytes) ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

/** The same values in memory that workers can read in place. They are copied only if need be. */
export function share(values: Float64Array): Float64Array {
  if (!isWorthSharing(values.byteLength) || values.buffer instanceof SharedArrayBuffer) return values;
  const copy = new Float64Array(allocate(values.byteLength));
  copy.set(values);
  return copy;
}

/** As core's `toMatrix`, but in memory that threads can share, which saves the kernels a copy of the data. */
export function toSharedMatrix(table: Table): Matrix {
  const { size, columns } = table;
  const cells = columns.flatMap((column) => (column.kind === 'numeric' ? [column.values] : []));
  // Core has the words for a column of categories.
  if (cells.length < columns.length) return toMatrix(table);
  const values = new Float64Array(allocate(size * cells.length * 8));
  for (let row = 0, cell = 0; row < size; row++) {
    for (let column = 0; column < cells.length; column++) values[cell++] = cells[column][row];
  }
  return { rows: size, columns: cells.length, values };
}
