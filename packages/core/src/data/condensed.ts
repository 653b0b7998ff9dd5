import { type Context, requireMemory } from '../base/context.js';
import { counted } from '../base/phrases.js';
import { fillBlock, rowsPerBlock } from './block.js';
import type { Distances } from './distances.js';
import { indexRange } from './matrix.js';

/** Where the pair i < j stands in the order of R's `dist`. */
export function condensedIndex(size: number, i: number, j: number): number {
  return (i * (2 * size - i - 1)) / 2 + j - i - 1;
}

/** Distances read from every pair in the order of R's `dist`. The values are neither copied nor checked. */
export function fromCondensed(size: number, condensed: Float64Array): Distances {
  return {
    size,
    condensed,
    between: (i, j) =>
      i === j ? 0 : condensed[i < j ? condensedIndex(size, i, j) : condensedIndex(size, j, i)],
  };
}

/**
 * A new array of every pair, which the caller may change. If it would not fit, the error offers `wayRound`,
 * a sentence without its full stop.
 */
export async function toCondensed(
  distances: Distances,
  context: Context,
  wayRound: string,
): Promise<Float64Array> {
  const { size } = distances;
  const pairs = (size * (size - 1)) / 2;
  requireMemory(pairs * 8, context, `The distances between ${counted(size, 'row')}`, wayRound);
  if (distances.condensed) return distances.condensed.slice();
  const condensed = new Float64Array(pairs);
  const everyone = indexRange(0, size);
  const step = distances.block ? rowsPerBlock(size) : 1;
  const block = new Float64Array(step * size);
  for (let start = 0; start < size - 1; start += step) {
    const rows = everyone.subarray(start, start + step);
    const columns = everyone.subarray(start + 1);
    fillBlock(distances, rows, columns, block);
    for (let at = 0; at < rows.length; at++) {
      const later = block.subarray(at * columns.length + at, (at + 1) * columns.length);
      condensed.set(later, condensedIndex(size, start + at, start + at + 1));
    }
    await context.progress('Measuring distances', condensedIndex(size, start, start + 1), pairs);
  }
  return condensed;
}
