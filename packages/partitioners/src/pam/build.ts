import type { Context } from '@clustercert/core';
import { checkMagnitude } from '../magnitude.js';
import { type Pairs, readRows } from '../pairs.js';
import { addTerm, type RowWeights } from './row-weights.js';
import { applyChanges, Changes } from './running-sums.js';

/** What BUILD hands to SWAP. */
export interface Start {
  readonly medoids: Int32Array;
  readonly weights: RowWeights;
  /** For each row, the cost if it became one more medoid. */
  readonly costWith: Float64Array;
  /** A bound on the rounding in any running sum. Candidates this close to the best are worked out afresh. */
  readonly slack: number;
}

/** Adds the pairs of one row with the later ones to `totals`, and returns the largest. */
function addRow(
  { size, condensed, offsets }: Pairs,
  weights: Float64Array,
  row: number,
  totals: Float64Array,
): number {
  const offset = offsets[row];
  const weight = weights[row];
  let total = 0;
  let largest = 0;
  for (let later = row + 1; later < size; later++) {
    const distance = condensed[offset + later];
    total += weights[later] * distance;
    totals[later] += weight * distance;
    if (distance > largest) largest = distance;
  }
  totals[row] += total;
  return largest;
}

/** How far the cost falls if the candidate with these distances becomes a medoid. */
function gainOf(distances: Float64Array, nearest: Float64Array, weights: RowWeights): number {
  let gain = 0;
  for (let row = 0; row < nearest.length; row++) {
    if (distances[row] < nearest[row]) gain = addTerm(gain, nearest[row] - distances[row], weights, row);
  }
  return gain;
}

/**
 * Kaufman and Rousseeuw's BUILD: each new medoid is the row that lowers the cost most. The running sums only
 * draw up a short list, so the choice is that of summing every gain afresh. As in R, the last row wins a tie.
 * No choice depends on how many more will follow, so one run gives the start for each of `ks`.
 */
export async function build(
  pairs: Pairs,
  weights: RowWeights,
  ks: readonly number[],
  context: Context,
): Promise<Start[]> {
  const { size } = pairs;
  const k = Math.max(0, ...ks);
  const starts: Start[] = [];
  const medoids = new Int32Array(k).fill(-1);
  const costWith = new Float64Array(size);
  let slot = 0;
  const pause = (): Promise<void> => context.progress('Choosing medoids', slot, k);

  let largest = 0;
  for (let row = 0; row < size; row++) {
    largest = Math.max(largest, addRow(pairs, weights.values, row, costWith));
    if (row % 128 === 0) await pause();
  }
  const greatestCost = costWith.reduce((most, cost) => Math.max(most, cost));
  checkMagnitude(greatestCost, 'Sums of distances');
  const slack = 1e-10 * greatestCost;
  // Before the first medoid, any distance above them all will do. This one rounds tied gains as R does.
  const nearest = new Float64Array(size).fill(1.1 * largest + 1);
  const distances = new Float64Array(size);

  for (; slot < k; slot++) {
    // A medoid's own entry is the present cost, so it is never below a candidate's.
    const least = costWith.reduce((lowest, cost) => Math.min(lowest, cost));
    let bestGain = -1;
    let best = -1;
    for (let candidate = 0; candidate < size; candidate++) {
      if (costWith[candidate] > least + slack || medoids.includes(candidate)) continue;
      readRows(pairs, candidate, 1, distances);
      const gain = gainOf(distances, nearest, weights);
      if (gain >= bestGain) [bestGain, best] = [gain, candidate];
      await pause();
    }
    medoids[slot] = best;
    readRows(pairs, best, 1, distances);
    const changes = new Changes(costWith);
    for (let row = 0; row < size; row++) {
      if (distances[row] >= nearest[row]) continue;
      changes.add(row, Math.min(nearest[row], largest), distances[row]);
      nearest[row] = distances[row];
    }
    await applyChanges(pairs, weights.values, [changes], pause);
    for (const [at, wanted] of ks.entries()) {
      if (wanted === slot + 1)
        starts[at] = { medoids: medoids.slice(0, wanted), weights, costWith: costWith.slice(), slack };
    }
  }
  return starts;
}
