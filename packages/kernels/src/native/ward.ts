import { type Context, createRandom, indexRange, type Matrix } from '@clustercert/core';
import { type PointSet, trackMembers } from '../measures/point-set.js';
import { NO_FLOATS } from './addon.js';
import { inBatches } from './batches.js';
import { nativeLoops } from './choice.js';

/**
 * A point set that finds the few rows nearest to a row by Ward's height: 2ab / (a + b) times the squared distance,
 * where a and b are the rows' weights. Of two at the same height, the earlier row is nearer.
 */
export interface WardSearch extends PointSet {
  /** A member's nearest others, `most` of them if there are so many. The next call overwrites them. */
  fromOne(row: number, most: number): Int32Array;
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

/** The native kernel's search, if that is in use. The points and weights are kept, and weights may only grow. */
export function createWardSearch(points: Matrix, weights: Float64Array): WardSearch | undefined {
  const loops = nativeLoops(points);
  if (!loops) return undefined;
  const { rows: size, columns, values } = points;
  const { panelRows } = loops;
  const panels = new Float64Array(Math.ceil(size / panelRows) * panelRows * columns);
  const set = trackMembers(size, (row, slot) => {
    const first = slot * columns - (slot % panelRows) * (columns - 1);
    for (let column = 0; column < columns; column++)
      panels[first + panelRows * column] = values[row * columns + column];
  });
  const lightest = weights.reduce((least, weight) => Math.min(least, weight));
  const list = loops.listNearest.bind(loops, values, columns, weights, lightest);
  const everyone = indexRange(0, size);
  const squares = new Float64Array(size);
  const nearest = new Int32Array(size);
  return {
    ...set,
    squaresFrom(row, others = set.members()) {
      loops.block('squared', values, columns, NO_FLOATS, everyone.subarray(row, row + 1), others, squares);
      return squares.subarray(0, others.length);
    },
    fromOne(row, most) {
      const members = set.members();
      const length = Math.min(most, members.length - 1);
      list(everyone.subarray(row, row + 1), members, panels, length, squares, nearest, 1);
      return nearest.subarray(0, length);
    },
    fromEvery(length, heights, others, context, stage) {
      const among = shuffledRows(size);
      return inBatches(Math.ceil(size / ROWS_PER_TASK), context, stage, (start, end, threads) => {
        const rows = everyone.subarray(start * ROWS_PER_TASK, end * ROWS_PER_TASK);
        const first = rows[0] * length;
        list(rows, among, NO_FLOATS, length, heights.subarray(first), others.subarray(first), threads);
        return end;
      });
    },
  };
}
