import type { Matrix, Random } from '@clustercert/core';
import { squaredDistance } from '@clustercert/core/internal';
import type { CentreKernel } from '@clustercert/kernels/internal';
import type { Cloud } from './problem.js';

/** The number of distinct rows, counting no further than `enough`. */
export function countDistinct({ rows, columns, values }: Matrix, enough: number): number {
  const distinct: number[] = [];
  for (let start = 0; start < rows * columns && distinct.length < enough; start += columns) {
    if (distinct.every((other) => squaredDistance(values, values, columns, start, other) > 0))
      distinct.push(start);
  }
  return Math.max(distinct.length, 1);
}

/** Turns the squares from a new centre into each row's cost once that centre is added, and gives their total. */
function lowerCosts(squares: Float64Array, before: Float64Array, weights?: Float64Array): number {
  let total = 0;
  for (let row = 0; row < squares.length; row++) {
    const own = weights ? weights[row] * squares[row] : squares[row];
    const old = before[row];
    // A branch here would be mispredicted often. Both costs are finite, and one of the products is 0.
    const lower = +(own < old);
    squares[row] = lower * own + (1 - lower) * old;
    total += squares[row];
  }
  return total;
}

/** A row drawn in proportion to its share of a total, and so never one whose share is 0. */
function draw(shares: Float64Array, total: number, random: Random): number {
  let left = random.uniform() * total;
  let drawn = 0;
  for (let row = 0; row < shares.length && left >= 0; row++) {
    if (shares[row] > 0) drawn = row;
    left -= shares[row];
  }
  return drawn;
}

/**
 * The rows to start from, by Arthur and Vassilvitskii's k-means++ in its greedy form: several rows are drawn for
 * each centre, and the one that lowers the cost most is kept. A row is as likely to be drawn as its copies together.
 */
export async function seedCentres(
  { points: { rows }, weights }: Cloud,
  kernel: CentreKernel,
  k: number,
  random: Random,
  pause: () => Promise<void>,
): Promise<Int32Array> {
  const trials = 2 + Math.floor(Math.log(k));
  const centres = new Int32Array(k);
  const costs = new Float64Array(rows).fill(Number.MAX_VALUE);
  const squares = new Float64Array(trials * rows);
  const totalWeight = weights?.reduce((sum, weight) => sum + weight) ?? rows;
  for (let next = 0, total = 0; next < k; next++) {
    const candidates =
      next === 0
        ? Int32Array.of(weights ? draw(weights, totalWeight, random) : random.integer(rows))
        : new Int32Array(trials).map(() => draw(costs, total, random));
    kernel.squaresFrom(candidates, squares);
    const lines = Array.from(candidates, (_, at) => squares.subarray(at * rows, (at + 1) * rows));
    const totals = lines.map((line) => lowerCosts(line, costs, weights));
    total = Math.min(...totals);
    const best = totals.indexOf(total);
    centres[next] = candidates[best];
    costs.set(lines[best]);
    await pause();
  }
  return centres;
}
