import { labelledRows } from '../data/clustering.js';
import { type Matrix, matrixRow } from '../data/matrix.js';
import { rowId } from '../data/table.js';
import type { Disagreement } from '../formats/comparison.js';
import type { Run } from './run.js';

const ROWS_LISTED = 20;

function totalVariation(first: Float64Array, second: Float64Array): number {
  return first.reduce((sum, probability, cluster) => sum + Math.abs(probability - second[cluster]), 0) / 2;
}

/** The clustered rows on which some two methods' probabilities are furthest apart. */
export function findDisagreements(
  methods: readonly Matrix[],
  { individuals: { input, positions }, partition: { labels, clusters } }: Run,
): Disagreement[] {
  const spreads = new Float64Array(labels.length).map((_, row) => {
    const views = methods.map((method) => matrixRow(method, row));
    return Math.max(
      0,
      ...views.flatMap((first, at) => views.slice(at + 1).map((second) => totalVariation(first, second))),
    );
  });
  const worst = labelledRows(labels).sort((a, b) => spreads[b] - spreads[a] || a - b);
  return Array.from(worst.subarray(0, ROWS_LISTED), (row) => ({
    id: rowId(input, positions[row]),
    position: positions[row],
    cluster: clusters[labels[row]],
    spread: spreads[row],
    certainties: methods.map((method) => matrixRow(method, row)[labels[row]]),
  }));
}
