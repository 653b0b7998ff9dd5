import {
  type Distances,
  indexRange,
  type Matrix,
  matrixRow,
  type Rows,
  type ScorerInput,
  toMatrix,
} from '@clustercert/core';
import type { Trial } from '../check.js';
import { tabulate } from '../numbers.js';
import { slowSums } from '../shortcuts.js';
import { GROUPS } from './made-up.js';
import { heldDistances, plainDistances } from './points.js';
import { tableTrials } from './tables.js';

/** What core hands a scorer, worked out pair by pair. */
export function scorerInput(
  distances: Distances,
  labels: Int32Array,
  rows = indexRange(0, labels.length),
): ScorerInput {
  const k = labels.reduce((largest, label) => Math.max(largest, label)) + 1;
  const sums = slowSums(distances, { labels, k, rows });
  const others = (row: number, cluster: number): number =>
    labels.filter((label, other) => label === cluster && other !== row).length;
  const means = tabulate(
    rows.length,
    k,
    (at, cluster) => sums.values[at * k + cluster] / others(rows[at], cluster),
  );
  for (const [at, row] of rows.entries()) {
    const own = matrixRow(means, at);
    // Alone in its cluster, a row is taken to be as far from it as from the nearest other.
    if (Number.isNaN(own[labels[row]])) own[labels[row]] = Math.min(...own.filter((mean) => mean >= 0));
  }
  return { means, rows, distances, labels, k };
}

/** Three clusters, around the first row and the two that lie farthest from those already chosen. */
function roughClusters(points: Matrix): Int32Array {
  const { between } = plainDistances(points);
  const everyone = indexRange(0, points.rows);
  const centres = [0];
  const reach = (row: number): number[] => centres.map((centre) => between(row, centre));
  while (centres.length < 3) {
    centres.push(
      everyone.reduce((far, row) => (Math.min(...reach(row)) > Math.min(...reach(far)) ? row : far)),
    );
  }
  return everyone.map((row) => reach(row).indexOf(Math.min(...reach(row))));
}

/** One partition as it should be, then as awkward as core lets it be. */
export function partitionTrials(data: Rows | undefined): Trial<ScorerInput>[] {
  const [{ input: table }] = tableTrials({ accepts: 'numeric' }, data);
  const points = toMatrix(table);
  const labels = data ? roughClusters(points) : Int32Array.from(GROUPS);
  const trial = (label: string, at: Matrix, clusters: Int32Array): Trial<ScorerInput> => ({
    label,
    input: scorerInput(heldDistances(at), clusters),
  });
  // A row that is not the first of its cluster can leave without emptying it.
  const spare = indexRange(0, table.size).filter((row) => labels.indexOf(labels[row]) < row);
  return [
    trial('three clusters', points, labels),
    trial(
      'two overlapping clusters',
      points,
      labels.map((_, row) => row % 2),
    ),
    trial('a row alone in its cluster', points, labels.with(spare[0], Math.max(...labels) + 1)),
    trial('rows in no cluster', points, labels.with(spare[1], -1).with(spare[2], -1)),
    trial(
      'clusters of identical rows',
      tabulate(table.size, 1, (row) => labels[row]),
      labels,
    ),
  ];
}
