import { type Context, type Distances, fillBlock, indexRange } from '@clustercert/core';
import type { WardSearch } from '@clustercert/kernels/internal';
import { wardFactor } from './linkages.js';

export const LENGTH = 32;
const TILE_SIDE = 256;
const STAGE = 'Finding neighbours';

/** For each owner, the nearest few of the others offered to it, in a heap with the farthest on top. */
export class ShortLists {
  /** No other that was left off a list is nearer than this. */
  readonly bounds: Float64Array;
  private readonly heights: Float64Array;
  private readonly others: Int32Array;

  constructor(size: number) {
    this.bounds = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
    this.heights = new Float64Array(size * LENGTH).fill(Number.POSITIVE_INFINITY);
    this.others = new Int32Array(size * LENGTH).fill(-1);
  }

  /** Every row's list, from a kernel's search. A list in descending order is a heap. */
  static async searched(search: WardSearch, size: number, context: Context): Promise<ShortLists> {
    const lists = new ShortLists(size);
    await search.fromEvery(LENGTH, lists.heights, lists.others, context, STAGE);
    for (let owner = 0; owner < size; owner++) lists.bounds[owner] = lists.heights[owner * LENGTH];
    return lists;
  }

  /** The owner's list, in which empty places hold −1. */
  of(owner: number): Int32Array {
    return this.others.subarray(owner * LENGTH, (owner + 1) * LENGTH);
  }

  /** Empties a list, which will then take only those nearer than `bound`. */
  reset(owner: number, bound: number): void {
    this.bounds[owner] = bound;
    this.heights.fill(bound, owner * LENGTH, (owner + 1) * LENGTH);
    this.others.fill(-1, owner * LENGTH, (owner + 1) * LENGTH);
  }

  /** Puts one that is nearer than the owner's bound in the place of the farthest. */
  insert(owner: number, other: number, height: number): void {
    const { heights, others } = this;
    const top = owner * LENGTH;
    let at = 0;
    for (let child = 1; child < LENGTH; child = 2 * at + 1) {
      if (child + 1 < LENGTH && heights[top + child + 1] > heights[top + child]) child++;
      if (heights[top + child] <= height) break;
      heights[top + at] = heights[top + child];
      others[top + at] = others[top + child];
      at = child;
    }
    heights[top + at] = height;
    others[top + at] = other;
    this.bounds[owner] = heights[top];
  }
}

/** Offers each pair of a tile above the diagonal to both of its rows. */
function offerTile(lists: ShortLists, rows: Int32Array, columns: Int32Array, tile: Float64Array): void {
  const { bounds } = lists;
  const left = columns[0];
  const end = left + columns.length;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const offset = at * columns.length - left;
    let bound = bounds[row];
    for (let column = Math.max(left, row + 1); column < end; column++) {
      const distance = tile[offset + column];
      const square = distance * distance;
      if (square < bounds[column]) lists.insert(column, row, square);
      if (square >= bound) continue;
      lists.insert(row, column, square);
      bound = bounds[row];
    }
  }
}

/** Scales a tile of distances so that their squares are Ward's between rows of these weights. */
function weighTile(rows: Int32Array, columns: Int32Array, tile: Float64Array, weights: Float64Array): void {
  let cell = 0;
  for (const row of rows) {
    for (let at = 0; at < columns.length; at++) {
      tile[cell++] *= Math.sqrt(wardFactor(weights[row], weights[columns[at]]));
    }
  }
}

/** Each row's nearest others by Ward's squared distance, from one visit to each pair. */
export async function listNeighbours(
  distances: Distances,
  context: Context,
  weights?: Float64Array,
): Promise<ShortLists> {
  const { size } = distances;
  const lists = new ShortLists(size);
  const everyone = indexRange(0, size);
  const tile = new Float64Array(Math.min(size, TILE_SIDE) ** 2);
  // Tiles go outwards from the diagonal, so that sorted data meets its neighbours first and not last.
  for (let gap = 0; gap < size; gap += TILE_SIDE) {
    for (let top = 0; top + gap < size; top += TILE_SIDE) {
      const rows = everyone.subarray(top, top + TILE_SIDE);
      const columns = everyone.subarray(top + gap, top + gap + TILE_SIDE);
      fillBlock(distances, rows, columns, tile);
      if (weights) weighTile(rows, columns, tile, weights);
      offerTile(lists, rows, columns, tile);
      await context.progress(STAGE, size ** 2 - (size - gap) ** 2, size ** 2);
    }
  }
  return lists;
}
