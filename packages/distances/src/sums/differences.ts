// Sums of absolute differences from a sorted column. In place of plain prefix sums, each member of a cluster
// gets its total distance to the members on one side of it. That adds up only gaps, so nothing cancels under
// a large offset, no sum is negative, and equal values give exactly 0.
import type { SumsRequest } from '@clustercert/core';
import { columnSorter } from './sort.js';

/** Adds one column's absolute differences, times a weight, to the sums. */
export type AddDifferences = (values: Float64Array, weight: number) => void;

/** Each cluster's members on one side of a point: their total weight, the nearest, and their total distance from it. */
type Side = Readonly<Record<'counts' | 'nearest' | 'totals', Float64Array>>;

/** A column in ascending order, with each row's cluster and its place in the sums, or −1. */
interface Line {
  readonly values: Float64Array;
  readonly labels: Int32Array;
  readonly places: Int32Array;
  readonly weights: Float64Array;
  /** For each member, its cluster's side above, once it is passed. */
  readonly nextCounts: Float64Array;
  readonly nextValues: Float64Array;
  readonly nextTotals: Float64Array;
}

/** Results are added to their scattered rows in batches, so that the cache misses overlap. */
const ROWS_PER_BATCH = 256;

function emptySide(k: number): Side {
  return { counts: new Float64Array(k), nearest: new Float64Array(k), totals: new Float64Array(k) };
}

function join({ counts, nearest, totals }: Side, cluster: number, value: number, weight: number): void {
  totals[cluster] += counts[cluster] * Math.abs(value - nearest[cluster]);
  counts[cluster] += weight;
  nearest[cluster] = value;
}

/** Walks down the line, noting the way back. It ends with every member above. */
function descend({ values, labels, weights, nextCounts, nextValues, nextTotals }: Line, k: number): Side {
  const above = emptySide(k);
  for (let at = values.length - 1; at >= 0; at--) {
    const own = labels[at];
    if (own < 0) continue;
    nextCounts[at] = above.counts[own];
    nextValues[at] = above.nearest[own];
    nextTotals[at] = above.totals[own];
    join(above, own, values[at], weights[at]);
  }
  return above;
}

/** Walks up from `start` to `end`, and writes each wanted row's distance to each cluster in `batch`. */
function ascend(line: Line, start: number, end: number, below: Side, above: Side, batch: Float64Array): void {
  const { values, labels, places, weights, nextCounts, nextValues, nextTotals } = line;
  const { counts: countsBelow, nearest: nearestBelow, totals: totalsBelow } = below;
  const { counts, nearest, totals } = above;
  for (let at = start, cell = 0; at < end; at++) {
    const value = values[at];
    if (places[at] >= 0) {
      for (let cluster = 0; cluster < counts.length; cluster++) {
        const down = totalsBelow[cluster] + countsBelow[cluster] * (value - nearestBelow[cluster]);
        batch[cell++] = down + totals[cluster] + counts[cluster] * (nearest[cluster] - value);
      }
    }
    const own = labels[at];
    if (own < 0) continue;
    join(below, own, value, weights[at]);
    counts[own] = nextCounts[at];
    nearest[own] = nextValues[at];
    totals[own] = nextTotals[at];
  }
}

function addBatch(
  places: Int32Array,
  k: number,
  weight: number,
  batch: Float64Array,
  sums: Float64Array,
): void {
  for (let cluster = 0; cluster < k; cluster++) {
    for (let at = 0, cell = cluster; at < places.length; at++) {
      if (places[at] < 0) continue;
      sums[places[at] * k + cluster] += weight * batch[cell];
      cell += k;
    }
  }
}

/** Sets aside the working space that all the columns of one request share. */
export function differenceAdder(request: SumsRequest, sums: Float64Array): AddDifferences {
  const { k, rows } = request;
  const size = request.labels.length;
  const sort = columnSorter(size);
  const placeOfRow = new Int32Array(size).fill(-1);
  for (let at = 0; at < rows.length; at++) placeOfRow[rows[at]] = at;
  const [labels, places] = [new Int32Array(size), new Int32Array(size)];
  const [nextCounts, nextValues, nextTotals] = [0, 1, 2].map(() => new Float64Array(size));
  const weights = new Float64Array(size).fill(1);
  const batch = new Float64Array(Math.min(ROWS_PER_BATCH, rows.length) * k);

  return (cells, weight) => {
    const { values, rows: order } = sort(cells);
    for (let at = 0; at < size; at++) labels[at] = request.labels[order[at]];
    if (request.weights) for (let at = 0; at < size; at++) weights[at] = request.weights[order[at]];
    if (rows.length === size) places.set(order);
    else for (let at = 0; at < size; at++) places[at] = placeOfRow[order[at]];
    const line = { values, labels, places, weights, nextCounts, nextValues, nextTotals };
    const [below, above] = [emptySide(k), descend(line, k)];
    for (let start = 0; start < size; start += ROWS_PER_BATCH) {
      const end = Math.min(start + ROWS_PER_BATCH, size);
      ascend(line, start, end, below, above, batch);
      addBatch(places.subarray(start, end), k, weight, batch, sums);
    }
  };
}
