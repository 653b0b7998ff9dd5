import { createMatrix, type Matrix } from './matrix.js';
import { type Weights, weightOf } from './weights.js';

/** Named clusters, and each row's position among them; −1 for noise. */
export interface Clustering {
  readonly clusters: readonly string[];
  readonly labels: Int32Array;
}

export function clusterSizes(labels: Int32Array, k: number): Int32Array {
  const sizes = new Int32Array(k);
  for (const label of labels) if (label >= 0) sizes[label]++;
  return sizes;
}

/** The rows of each cluster, ascending. */
export function clusterMembers(labels: Int32Array, k: number): Int32Array[] {
  const members = Array.from(clusterSizes(labels, k), (size) => new Int32Array(size));
  const filled = new Int32Array(k);
  for (let row = 0; row < labels.length; row++)
    if (labels[row] >= 0) members[labels[row]][filled[labels[row]]++] = row;
  return members;
}

/** Labels numbered from 0 by first appearance, and the old label of each new one. */
export function renumber(labels: Int32Array): { labels: Int32Array; order: number[] } {
  const order = [...new Set(labels)];
  const renumbered = new Map(order.map((label, position) => [label, position]));
  return { labels: labels.map((label) => renumbered.get(label) as number), order };
}

/** The total weight of each cluster's members. */
export function clusterWeights(labels: Int32Array, k: number, weights?: Weights): Float64Array {
  const totals = new Float64Array(k);
  for (let row = 0; row < labels.length; row++)
    if (labels[row] >= 0) totals[labels[row]] += weightOf(weights, row);
  return totals;
}

/** For each cluster, whether it has only one individual. */
export function singletons(labels: Int32Array, k: number, weights?: Weights): boolean[] {
  return Array.from(
    clusterWeights(labels, k, weights?.kind === 'counts' ? weights : undefined),
    (size) => size === 1,
  );
}

/** Each row's weight in its target cluster, and zeros where it has none. */
export function indicators(targets: Int32Array, k: number, weights?: Weights): Matrix {
  const matrix = createMatrix(targets.length, k);
  for (const [row, target] of targets.entries())
    if (target >= 0 && target < k) matrix.values[row * k + target] = weightOf(weights, row);
  return matrix;
}

/** The rows whose label is not −1. */
export function labelledRows(labels: Int32Array): Int32Array {
  const rows = new Int32Array(labels.length);
  let count = 0;
  for (let row = 0; row < labels.length; row++) if (labels[row] >= 0) rows[count++] = row;
  return rows.slice(0, count);
}
