import { type Context, condensedIndex } from '@clustercert/core';

/** Every distance, held in the order of R's `dist`. */
export interface Pairs {
  readonly condensed: Float64Array;
  /** The distance from row i to a later row j stands at `offsets[i] + j`. */
  readonly offsets: Int32Array | Float64Array;
  readonly size: number;
}

export function toPairs(size: number, condensed: Float64Array): Pairs {
  // Loops index much faster by integers, which suffice up to 65,536 rows.
  const offsets = condensed.length < 2 ** 31 ? new Int32Array(size) : new Float64Array(size);
  for (let row = 0; row < size; row++) offsets[row] = condensedIndex(size, row, 0);
  return { condensed, offsets, size: offsets.length };
}

/** Whether the context allows a matrix of the pairs among `size` rows. */
export function pairsFit(size: number, context: Context): boolean {
  return 4 * size * (size - 1) <= context.maxMemory * 1e9;
}

/** Where the distance between two different rows stands. */
export function pairIndex({ offsets }: Pairs, i: number, j: number): number {
  return i < j ? offsets[i] + j : offsets[j] + i;
}

export function distanceBetween(pairs: Pairs, i: number, j: number): number {
  return i === j ? 0 : pairs.condensed[pairIndex(pairs, i, j)];
}

/**
 * Writes whole rows of the square matrix to `out`, one after another from row `start`. Neighbouring rows share
 * their cache lines below the diagonal, so several cost little more than one.
 */
export function readRows(
  { size, condensed, offsets }: Pairs,
  start: number,
  count: number,
  out: Float64Array,
): void {
  const end = start + count;
  for (let column = 0; column < end; column++) {
    const offset = offsets[column];
    for (let row = Math.max(start, column + 1); row < end; row++) {
      out[(row - start) * size + column] = condensed[offset + row];
    }
  }
  for (let row = start; row < end; row++) {
    const diagonal = (row - start) * size + row;
    out[diagonal] = 0;
    out.set(condensed.subarray(offsets[row] + row + 1, offsets[row] + size), diagonal + 1);
  }
}
