import type { Context, Matrix, Weights } from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import { allocate } from '@clustercert/kernels/internal';
import { centred } from '../centring.js';
import type { Cloud } from './problem.js';

/** The points that k-means works on. If rows were repeated, `firstCopies` has the place of each among them. */
export interface Prepared extends Cloud {
  readonly firstCopies?: Int32Array;
}

/**
 * A weighted sum rounds differently from a sum of copies, and in tied data rounding can choose between equally good
 * partitions. So rows with counts are really repeated while that takes no more than this many cells.
 */
const MOST_REPEATED_CELLS = 2 ** 18;

function repeated(coordinates: Matrix, counts: Float64Array, total: number): Prepared {
  const sources = new Int32Array(total);
  const firstCopies = new Int32Array(counts.length);
  for (let row = 0, copy = 0; row < counts.length; copy += counts[row++]) {
    firstCopies[row] = copy;
    sources.fill(row, copy, copy + counts[row]);
  }
  return { points: centred(selectMatrixRows(coordinates, sources)), firstCopies };
}

export function toCloud(coordinates: Matrix, weights: Weights | undefined, { threads }: Context): Prepared {
  const counts = weights?.kind === 'counts' ? weights.values : undefined;
  const total = counts?.reduce((sum, count) => sum + count) ?? 0;
  if (counts && total * coordinates.columns <= MOST_REPEATED_CELLS)
    return repeated(coordinates, counts, total);
  // Workers read shared memory in place, and would each be sent a copy of any other.
  const space = threads === 1 ? undefined : new Float64Array(allocate(coordinates.values.byteLength));
  // Scaling may have left equal sampling weights a rounding away from 1.
  const matters = counts || weights?.values.some((weight) => weight !== weights.values[0]);
  return { points: centred(coordinates, counts, space), weights: matters ? weights?.values : undefined };
}
