import type { ColumnTerm } from '@clustercert/distances/internal';
import type { Cluster } from './split.js';

type Members = Pick<Cluster, 'rows' | 'weights'>;
type Summation = (cells: Float64Array, rows: Int32Array, members: Members, totals: Float64Array) => void;

function countBelow(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Members are binned between the rows' sorted values, so that running totals give every row's sum. */
const absolute: Summation = (cells, rows, members, totals) => {
  const sorted = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) sorted[at] = cells[rows[at]];
  const origin = sorted.sort()[rows.length >> 1];
  const [weight, moment] = [new Float64Array(rows.length + 1), new Float64Array(rows.length + 1)];
  for (let at = 0; at < members.rows.length; at++) {
    const value = cells[members.rows[at]];
    if (Number.isNaN(value)) continue;
    const bin = countBelow(sorted, value);
    weight[bin] += members.weights[at];
    moment[bin] += members.weights[at] * (value - origin);
  }
  for (let bin = 1; bin <= rows.length; bin++) {
    weight[bin] += weight[bin - 1];
    moment[bin] += moment[bin - 1];
  }
  for (let at = 0; at < rows.length; at++) {
    const value = cells[rows[at]];
    const bin = countBelow(sorted, value);
    totals[at] =
      (value - origin) * (2 * weight[bin] - weight[rows.length]) + moment[rows.length] - 2 * moment[bin];
  }
};

/** Moments about one of the rows keep their digits under a large offset, and are exactly 0 in a constant column. */
const squared: Summation = (cells, rows, members, totals) => {
  const origin = cells[rows[0]];
  let weight = 0;
  let moment = 0;
  let squares = 0;
  for (let at = 0; at < members.rows.length; at++) {
    const value = cells[members.rows[at]] - origin;
    if (Number.isNaN(value)) continue;
    weight += members.weights[at];
    moment += members.weights[at] * value;
    squares += members.weights[at] * value * value;
  }
  for (let at = 0; at < rows.length; at++) {
    const value = cells[rows[at]] - origin;
    totals[at] = weight * value * value - 2 * value * moment + squares;
  }
};

const mismatches: Summation = (cells, rows, members, totals) => {
  const matching = new Float64Array(rows.reduce((most, row) => Math.max(most, cells[row]), 0) + 1);
  let weight = 0;
  for (let at = 0; at < members.rows.length; at++) {
    const code = cells[members.rows[at]];
    if (Number.isNaN(code)) continue;
    weight += members.weights[at];
    if (code < matching.length) matching[code] += members.weights[at];
  }
  for (let at = 0; at < rows.length; at++) totals[at] = weight - matching[cells[rows[at]]];
};

const SUMMATIONS = { interval: absolute, squared, nominal: mismatches, asymmetric: mismatches };

/**
 * Fills `totals` with each row's weighted sum of differences from the members in one column, in one pass over
 * the members. The rows' own cells must be present.
 */
export function sumDifferences(
  term: ColumnTerm,
  rows: Int32Array,
  members: Members,
  totals: Float64Array,
): void {
  SUMMATIONS[term.kind](term.cells, rows, members, totals);
}
