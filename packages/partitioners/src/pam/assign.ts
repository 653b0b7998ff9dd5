import { type Distances, fillBlock, indexRange } from '@clustercert/core';
import { renumber } from '@clustercert/core/internal';
import { findNearest } from './nearest.js';

/** The clusters that a set of medoids makes. */
export interface Assignment {
  readonly labels: Int32Array;
  /** In the order of the labels. */
  readonly medoids: Int32Array;
  readonly cost: number;
  /** Whether two medoids are at distance 0. */
  readonly repeats: boolean;
}

const CELLS_PER_BLOCK = 2 ** 15;

/** Gives each row to its nearest medoid, the earliest on a tie as in R, and each medoid to itself. */
export async function assign(
  distances: Distances,
  weights: Float64Array,
  unordered: Int32Array,
  pause: (rowsDone: number) => Promise<void>,
): Promise<Assignment> {
  const { size } = distances;
  const medoids = unordered.toSorted();
  const k = medoids.length;
  const step = Math.min(size, Math.ceil(CELLS_PER_BLOCK / k));
  const block = new Float64Array(k * step);
  const labels = new Int32Array(size);
  let cost = 0;
  for (let start = 0; start < size; start += step) {
    const columns = indexRange(start, Math.min(start + step, size));
    fillBlock(distances, medoids, columns, block);
    const nearest = findNearest({ rows: k, columns: columns.length, values: block }, weights.subarray(start));
    labels.set(nearest.slots, start);
    cost += nearest.cost;
    await pause(start + columns.length);
  }
  const repeats = medoids.some((medoid, slot) => labels[medoid] !== slot);
  for (const [slot, medoid] of medoids.entries()) labels[medoid] = slot;
  const numbered = renumber(labels);
  return {
    labels: numbered.labels,
    medoids: Int32Array.from(numbered.order, (slot) => medoids[slot]),
    cost,
    repeats,
  };
}
