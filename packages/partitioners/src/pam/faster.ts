import { type Context, createRandom, matrixRow } from '@clustercert/core';
import { checkMagnitude } from '../magnitude.js';
import { type Pairs, readRows } from '../pairs.js';
import { findNearest, improves, medoidRows, type Nearest, type Search } from './nearest.js';

const ROWS_PER_READ = 16;

/** For each slot, what the cost would gain if its medoid left and none came. */
function removalLosses({ slots, first, second }: Nearest, weights: Float64Array, k: number): Float64Array {
  const losses = new Float64Array(k);
  for (let row = 0; row < slots.length; row++)
    losses[slots[row]] += weights[row] * (second[row] - first[row]);
  return losses;
}

/** The best slot for the candidate with these distances, and the change in cost, from one pass over the rows. */
function bestSlot(
  distances: Float64Array,
  { slots, first, second }: Nearest,
  weights: Float64Array,
  removal: Float64Array,
): { slot: number; change: number } {
  const losses = removal.slice();
  let shared = 0;
  let total = 0;
  for (let row = 0; row < slots.length; row++) {
    const distance = distances[row];
    total += distance;
    if (distance >= second[row]) continue;
    if (distance >= first[row]) losses[slots[row]] += weights[row] * (distance - second[row]);
    else {
      shared += weights[row] * (distance - first[row]);
      losses[slots[row]] += weights[row] * (first[row] - second[row]);
    }
  }
  checkMagnitude(total / slots.length, 'Mean distances');
  let slot = 0;
  for (let other = 1; other < losses.length; other++) if (losses[other] < losses[slot]) slot = other;
  return { slot, change: shared + losses[slot] };
}

/**
 * Schubert and Rousseeuw's FasterPAM: from random medoids, go round the rows and make each swap that helps as
 * soon as it is seen, until a whole round makes none.
 */
export async function faster(
  pairs: Pairs,
  weights: Float64Array,
  k: number,
  maxIterations: number,
  context: Context,
): Promise<Search> {
  const { size } = pairs;
  const medoids = createRandom(context.seed).sample(size, k);
  const rows = medoidRows(pairs, medoids);
  const block = new Float64Array(ROWS_PER_READ * size);
  let nearest = findNearest(rows, weights);
  let removal = removalLosses(nearest, weights, k);
  let iterations = 0;
  for (let visit = 0, end = size; visit < end; visit++) {
    const candidate = visit % size;
    const at = candidate % ROWS_PER_READ;
    if (at === 0) {
      await context.progress('Swapping medoids', visit, end);
      readRows(pairs, candidate, Math.min(ROWS_PER_READ, size - candidate), block);
    }
    if (medoids.includes(candidate)) continue;
    const distances = block.subarray(at * size, (at + 1) * size);
    const { slot, change } = bestSlot(distances, nearest, weights, removal);
    if (!improves(change, nearest)) continue;
    // Removal losses can dwarf the cost, so their rounding can pass for a gain: the new cost itself decides.
    const leaving = matrixRow(rows, slot).slice();
    rows.values.set(distances, slot * size);
    const swapped = findNearest(rows, weights);
    if (!improves(swapped.cost - nearest.cost, nearest)) {
      rows.values.set(leaving, slot * size);
      continue;
    }
    if (iterations === maxIterations) return { medoids, iterations, converged: false };
    medoids[slot] = candidate;
    nearest = swapped;
    removal = removalLosses(nearest, weights, k);
    iterations++;
    end = visit + size;
  }
  return { medoids, iterations, converged: true };
}
