import type { Distances } from './distances.js';

const CELLS_PER_BLOCK = 2 ** 19;

/** How many rows of this width to ask for at a time. */
export function rowsPerBlock(width: number): number {
  return Math.min(64, Math.ceil(CELLS_PER_BLOCK / width));
}

/** Fills `out[r * columns.length + c]` with distances, by the `block` shortcut if there is one. */
export function fillBlock(
  distances: Distances,
  rows: Int32Array,
  columns: Int32Array,
  out: Float64Array,
): void {
  if (distances.block) {
    distances.block(rows, columns, out);
    return;
  }
  let cell = 0;
  for (const row of rows) {
    for (let at = 0; at < columns.length; at++) {
      out[cell++] = row === columns[at] ? 0 : distances.between(row, columns[at]);
    }
  }
}
