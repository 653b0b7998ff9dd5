import { indexRange, type Random } from '@clustercert/core';
import type { Shape } from './columns.js';

/** How many numbers of each row a reference imitates at most. */
const MOST_VECTORS = 40;

/** A column as centred vectors, in which a missing cell is 0. */
export interface Encoded extends Shape {
  readonly vectors: readonly Float64Array[];
  /** The positions of the cells that are not missing. */
  readonly present: Int32Array;
}

/** The columns that vary most. */
export function encodeWidest(columns: readonly Shape[]): Encoded[] {
  const widest: Encoded[] = [];
  let count = 0;
  for (const column of columns.toSorted((a, b) => b.variance - a.variance)) {
    const vectors = column.encode();
    count += vectors.length;
    if (count > MOST_VECTORS) break;
    widest.push({
      ...column,
      vectors: vectors.map((vector) => vector.map((value) => value || 0)),
      present: indexRange(0, vectors[0].length).filter((row) => !Number.isNaN(vectors[0][row])),
    });
  }
  return widest;
}

export function vectorsOf(columns: readonly Encoded[]): Float64Array[] {
  return columns.flatMap(({ vectors }) => vectors);
}

/** The column with its answers dealt out again. Missing cells stay where they are. */
export function shuffle({ vectors, present }: Encoded, random: Random): Float64Array[] {
  const shuffled = vectors.map((vector) => vector.slice());
  for (let at = present.length - 1; at > 0; at--) {
    const one = present[at];
    const other = present[random.integer(at + 1)];
    for (const vector of shuffled) {
      const held = vector[one];
      vector[one] = vector[other];
      vector[other] = held;
    }
  }
  return shuffled;
}
