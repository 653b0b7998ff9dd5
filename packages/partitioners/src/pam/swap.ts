import { type Context, matrixRow } from '@clustercert/core';
import { type Pairs, readRows } from '../pairs.js';
import type { Start } from './build.js';
import { findNearest, improves, medoidRows, type Nearest, type Search } from './nearest.js';
import { addTerm, type RowWeights } from './row-weights.js';
import { applyChanges, Changes } from './running-sums.js';

/**
 * Schubert and Rousseeuw's FastPAM1 splits the cost after a swap into a part that all k medoids share and a
 * part for the medoid that leaves: `costWith[candidate] + losses[slot][candidate]`. They form both parts in
 * every iteration; here they are kept from one to the next.
 */
interface SwapCosts extends Start {
  /** For a slot and a candidate, the sum over the slot's rows of min(d, second) − min(d, first). */
  readonly losses: readonly Float64Array[];
}

interface Swap {
  readonly slot: number;
  readonly candidate: number;
  readonly change: number;
}

/** The terms that differ between two states of the medoids. */
function changesBetween({ costWith, losses }: SwapCosts, before: Nearest, after: Nearest): Changes[] {
  const shared = new Changes(costWith);
  const bySlot = losses.map((sums) => new Changes(sums));
  for (let row = 0; row < costWith.length; row++) {
    shared.add(row, before.first[row], after.first[row]);
    if (before.slots[row] === after.slots[row] && before.first[row] === after.first[row]) {
      bySlot[after.slots[row]].add(row, before.second[row], after.second[row]);
    } else {
      bySlot[before.slots[row]].add(row, before.second[row], before.first[row]);
      bySlot[after.slots[row]].add(row, after.first[row], after.second[row]);
    }
  }
  return [shared, ...bySlot];
}

/** The change in cost if the candidate with these distances takes the slot, summed row by row. */
function changeOf(
  distances: Float64Array,
  slot: number,
  { slots, first, second }: Nearest,
  weights: RowWeights,
): number {
  let change = 0;
  for (let row = 0; row < slots.length; row++) {
    const after = Math.min(distances[row], slots[row] === slot ? second[row] : first[row]);
    change = addTerm(change, after - first[row], weights, row);
  }
  return change;
}

/** The candidates whose running cost is within rounding of the least, each with the slots for which it is. */
function shortList({ medoids, costWith, losses, slack }: SwapCosts): [candidate: number, slots: number[]][] {
  const bestLoss = losses[0].slice();
  for (const loss of losses) {
    for (let row = 0; row < loss.length; row++) if (loss[row] < bestLoss[row]) bestLoss[row] = loss[row];
  }
  const limit =
    slack + costWith.reduce((least, cost, row) => Math.min(least, cost + bestLoss[row]), Infinity);
  const inRowOrder = [...medoids.keys()].sort((a, b) => medoids[a] - medoids[b]);
  const list: [number, number[]][] = [];
  for (let row = 0; row < costWith.length; row++) {
    if (costWith[row] + bestLoss[row] > limit || medoids.includes(row)) continue;
    list.push([row, inRowOrder.filter((slot) => costWith[row] + losses[slot][row] <= limit)]);
  }
  return list;
}

/** The swap that lowers the cost most, if any does. As in R, the first candidate wins a tie, then the first medoid. */
async function bestSwap(
  pairs: Pairs,
  costs: SwapCosts,
  nearest: Nearest,
  pause: () => Promise<void>,
): Promise<Swap | undefined> {
  const distances = new Float64Array(pairs.size);
  let best: Swap | undefined;
  for (const [candidate, slots] of shortList(costs)) {
    readRows(pairs, candidate, 1, distances);
    for (const slot of slots) {
      const change = changeOf(distances, slot, nearest, costs.weights);
      if (best ? change < best.change : improves(change, nearest)) best = { slot, candidate, change };
    }
    await pause();
  }
  return best;
}

/** Kaufman and Rousseeuw's SWAP: makes the best swap until none lowers the cost. It uses up `start`. */
export async function swap(
  pairs: Pairs,
  start: Start,
  maxIterations: number,
  context: Context,
): Promise<Search> {
  const { medoids, weights } = start;
  const costs = { ...start, losses: Array.from(medoids, () => new Float64Array(pairs.size)) };
  const rows = medoidRows(pairs, medoids);
  let nearest = findNearest(rows, weights.values);
  // Losses of zero are those of a state in which each row's two nearest medoids are equally far.
  let before = { ...nearest, second: nearest.first };
  for (let iterations = 0; ; iterations++) {
    // The number of swaps is not known ahead, but is often near k.
    const expected = Math.max(medoids.length, iterations + 1);
    const pause = (): Promise<void> => context.progress('Swapping medoids', iterations, expected);
    await applyChanges(pairs, weights.values, changesBetween(costs, before, nearest), pause);
    const best = await bestSwap(pairs, costs, nearest, pause);
    if (!best || iterations === maxIterations) return { medoids, iterations, converged: !best };
    medoids[best.slot] = best.candidate;
    readRows(pairs, best.candidate, 1, matrixRow(rows, best.slot));
    [before, nearest] = [nearest, findNearest(rows, weights.values)];
  }
}
