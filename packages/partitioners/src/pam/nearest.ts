import { createMatrix, type Matrix, matrixRow } from '@clustercert/core';
import { type Pairs, readRows } from '../pairs.js';

/** How each row stands to the medoids. A slot is a position in the list of medoids. */
export interface Nearest {
  /** The slot of the nearest medoid; the lowest, on a tie. */
  readonly slots: Int32Array;
  /** The distance to it. */
  readonly first: Float64Array;
  /** The distance to the next nearest. */
  readonly second: Float64Array;
  /** The weighted sum of `first`, which PAM makes small. */
  readonly cost: number;
}

/** Where a search for medoids ended. */
export interface Search {
  readonly medoids: Int32Array;
  /** The number of swaps made. */
  readonly iterations: number;
  readonly converged: boolean;
}

/** The distances from each medoid, in a row of its own, to every individual. */
export function medoidRows(pairs: Pairs, medoids: Int32Array): Matrix {
  const rows = createMatrix(medoids.length, pairs.size);
  for (const [slot, medoid] of medoids.entries()) readRows(pairs, medoid, 1, matrixRow(rows, slot));
  return rows;
}

/** The two nearest medoids of each column, given a row of distances for each medoid. */
export function findNearest({ rows, columns, values }: Matrix, weights: Float64Array): Nearest {
  const slots = new Int32Array(columns);
  const first = values.slice(0, columns);
  const second = new Float64Array(columns).fill(Number.POSITIVE_INFINITY);
  for (let slot = 1; slot < rows; slot++) {
    for (let at = 0; at < columns; at++) {
      const distance = values[slot * columns + at];
      if (distance < first[at]) {
        second[at] = first[at];
        first[at] = distance;
        slots[at] = slot;
      } else if (distance < second[at]) second[at] = distance;
    }
  }
  let cost = 0;
  for (let at = 0; at < columns; at++) cost += weights[at] * first[at];
  return { slots, first, second, cost };
}

/** Whether a change in the cost is a fall, and not rounding, which could lead the swaps round in a circle. */
export function improves(change: number, { cost }: Nearest): boolean {
  return change < -1e-13 * cost;
}
