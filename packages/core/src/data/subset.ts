import type { Distances } from './distances.js';
import { selectMatrixRows } from './matrix.js';
import { rowId } from './table.js';

/** The distances among some individuals, renumbered from 0. No pair is copied. */
export function selectDistances(distances: Distances, rows: Int32Array): Distances {
  const original = (positions: Int32Array): Int32Array => positions.map((position) => rows[position]);
  return {
    size: rows.length,
    ids: Array.from(rows, (row) => rowId(distances, row)),
    between: (i, j) => distances.between(rows[i], rows[j]),
    coordinates: distances.coordinates && selectMatrixRows(distances.coordinates, rows),
    block: distances.block && ((from, to, out) => distances.block?.(original(from), original(to), out)),
  };
}
