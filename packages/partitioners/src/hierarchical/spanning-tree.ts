import { type Context, type Distances, fillBlock, indexRange } from '@clustercert/core';
import { checkMagnitude } from '../magnitude.js';
import { compareMerges, MERGING_STAGE, type Merge, mergeOf } from './merges.js';

/** The rows not yet in the tree. Each has the distance to the tree, and the row of the tree that gives it. */
interface Outside {
  readonly rows: Int32Array;
  readonly heights: Float64Array;
  readonly anchors: Int32Array;
}

/** Takes in the distances from the tree's newest row, and returns the position of the row to join next. */
function relax(
  { rows, heights, anchors }: Outside,
  count: number,
  newest: number,
  distances: Float64Array,
): number {
  let best = 0;
  for (let at = 0; at < count; at++) {
    checkMagnitude(distances[at], 'Distances');
    if (distances[at] < heights[at]) {
      heights[at] = distances[at];
      anchors[at] = newest;
    }
    if (heights[at] < heights[best] || (heights[at] === heights[best] && rows[at] < rows[best])) best = at;
  }
  return best;
}

/**
 * Single linkage as the edges of a minimum spanning tree in order of length (Gower and Ross). Prim's method
 * measures each pair once and holds none.
 */
export async function mergeBySpanningTree(distances: Distances, context: Context): Promise<Merge[]> {
  const { size } = distances;
  const outside: Outside = {
    rows: indexRange(1, size),
    heights: new Float64Array(size - 1).fill(Number.POSITIVE_INFINITY),
    anchors: new Int32Array(size - 1),
  };
  const { rows, heights, anchors } = outside;
  const newest = Int32Array.of(0);
  const fromNewest = new Float64Array(size - 1);
  const merges: Merge[] = [];
  for (let count = size - 1; count > 0; count--) {
    fillBlock(distances, newest, rows.subarray(0, count), fromNewest);
    const best = relax(outside, count, newest[0], fromNewest);
    merges.push(mergeOf(anchors[best], rows[best], heights[best]));
    newest[0] = rows[best];
    for (const list of [rows, heights, anchors]) list[best] = list[count - 1];
    await context.progress(MERGING_STAGE, size ** 2 - count ** 2, size ** 2 - 1);
  }
  return merges.sort(compareMerges);
}
