import { type Context, createRandom, indexRange, type Matrix } from '@clustercert/core';
import { inBatches } from './batches.js';
import { nativeLoops } from './choice.js';

/**
 * Finds the few rows nearest to a row by Ward's height, 2ab / (a + b) times the squared distance, where a and b
 * are the rows' weights. Of two at the same height, the earlier row is nearer.
 */
export interface WardSearch {
  /** The `length` nearest of some rows, in no order. */
  fromOne(row: number, among: Int32Array, length: number): Int32Array;
  /** Fills `length` places for every row with its nearest, the farthest first. Empty places hold −1, infinitely far. */
  fromEvery(
    length: number,
    heights: Float64Array,
    others: Int32Array,
    context: Context,
    stage: string,
  ): Promise<void>;
}

/** As in the addon. */
const ROWS_PER_TASK = 256;

/** In sorted data each row would displace the one before it from a list. In a random order few do. */
function shuffledRows(size: number): Int32Array {
  const random = createRandom(1);
  const order = new Int32Array(size);
  for (let row = 0; row < size; row++) {
    const place = random.integer(row + 1);
    order[row] = order[place];
    order[place] = row;
  }
  return order;
}

/** The native kernel's search, if that is in use. The points may move and the weights may grow between calls. */
export function createWardSearch(points: Matrix, weights: Float64Array): WardSearch | undefined {
  const loops = nativeLoops(points);
  if (!loops) return undefined;
  const lightest = weights.reduce((least, weight) => Math.min(least, weight));
  const list = loops.listNearest.bind(loops, points.values, points.columns, weights, lightest);
  return {
    fromOne(row, among, length) {
      const others = new Int32Array(length);
      list(Int32Array.of(row), among, length, new Float64Array(length), others, 1);
      return others.filter((other) => other >= 0);
    },
    fromEvery(length, heights, others, context, stage) {
      const everyone = indexRange(0, points.rows);
      const among = shuffledRows(points.rows);
      return inBatches(Math.ceil(points.rows / ROWS_PER_TASK), context, stage, (start, end, threads) => {
        const rows = everyone.subarray(start * ROWS_PER_TASK, end * ROWS_PER_TASK);
        const first = rows[0] * length;
        list(rows, among, length, heights.subarray(first), others.subarray(first), threads);
        return end;
      });
    },
  };
}
