import { type Context, condensedIndex } from '@clustercert/core';

/** Every distance, held in the order of R's `dist`. */
export interface Pairs {
  readonly size: number;
  readonly condensed: Float64Array;
}

/** Whether the context allows a matrix of the pairs among `size` rows. */
export function pairsFit(size: number, context: Context): boolean {
  return 4 * size * (size - 1) <= context.maxMemory * 1e9;
}

/** The distance from `row` to a later row j stands at this offset plus j. */
export function rowOffset(size: number, row: number): number {
  return condensedIndex(size, row, 0);
}

/**
 * Writes whole rows of the square matrix to `out`, one after another from row `start`. Neighbouring rows share
 * their cache lines below the diagonal, so several cost little more than one.
 */
export function readRows({ size, condensed }: Pairs, start: number, count: number, out: Float64Array): void {
  const end = start + count;
  for (let column = 0; column < end; column++) {
    const offset = rowOffset(size, column);
    for (let row = Math.max(start, column + 1); row < end; row++) {
      out[(row - start) * size + column] = condensed[offset + row];
    }
  }
  for (let row = start; row < end; row++) {
    const [from, to] = [rowOffset(size, row), (row - start) * size];
    out[to + row] = 0;
    for (let column = row + 1; column < size; column++) out[to + column] = condensed[from + column];
  }
}
