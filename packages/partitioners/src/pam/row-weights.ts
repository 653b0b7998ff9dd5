import type { Weights } from '@clustercert/core';

/** Up to this many rows, `classic` is the default variant. */
export const MOST_ROWS_FOR_CLASSIC = 10_000;

/** How much each row's distance to its medoid counts in the cost. */
export interface RowWeights {
  readonly values: Float64Array;
  /**
   * Whether the sums that choose a medoid add a row's term once for each copy. Rounding decides between tied
   * medoids, and a product rounds differently, so only this gives the very medoids of the repeated rows.
   */
  readonly copyByCopy: boolean;
}

export function toRowWeights(size: number, weights: Weights | undefined): RowWeights {
  if (!weights) return { values: new Float64Array(size).fill(1), copyByCopy: false };
  const { kind, values } = weights;
  const total = values.reduce((sum, weight) => sum + weight, 0);
  return {
    values,
    copyByCopy: kind === 'counts' && total <= MOST_ROWS_FOR_CLASSIC && values.every(Number.isInteger),
  };
}

/** `sum` with one row's term added at its weight. */
export function addTerm(sum: number, term: number, { values, copyByCopy }: RowWeights, row: number): number {
  if (!copyByCopy) return sum + values[row] * term;
  let total = sum;
  for (let copy = 0; copy < values[row]; copy++) total += term;
  return total;
}
