import {
  type Context,
  createMatrix,
  type Distances,
  type Matrix,
  matrixRow,
  SUMS_STAGE,
  type SumsRequest,
} from '@clustercert/core';
import type { Placement } from './placement.js';

/**
 * The old distances followed by those of new rows: one minus the mean, over sweeps, of the chance that two
 * rows share a cluster. An old row is in its own cluster with chance 1.
 */
export function extendDistances(
  old: Distances,
  sweeps: readonly Int32Array[],
  { chances, offsets }: Placement,
): Distances {
  /** Visits each cluster of each sweep that a row may be in. */
  function eachCluster(row: number, visit: (cluster: number, chance: number) => void): void {
    if (row < old.size) for (let at = 0; at < sweeps.length; at++) visit(offsets[at] + sweeps[at][row], 1);
    else {
      const own = matrixRow(chances, row - old.size);
      for (let cluster = 0; cluster < own.length; cluster++) visit(cluster, own[cluster]);
    }
  }

  /** The expected number of sweeps in which a row sits with a new one. */
  function together(row: number, newRow: number): number {
    const theirs = matrixRow(chances, newRow - old.size);
    let shared = 0;
    eachCluster(row, (cluster, chance) => {
      shared += chance * theirs[cluster];
    });
    return shared;
  }

  function between(i: number, j: number): number {
    if (i < old.size && j < old.size) return old.between(i, j);
    return i === j ? 0 : Math.max(0, 1 - together(Math.min(i, j), Math.max(i, j)) / sweeps.length);
  }

  /** From the expected overlap of each sweep's clusters with the given ones, without visiting pairs. */
  async function sums({ labels, k, rows }: SumsRequest, context: Context): Promise<Matrix> {
    const overlaps = new Float64Array(chances.columns * k);
    const sizes = new Float64Array(k);
    const steps = labels.length + rows.length;
    for (const [row, label] of labels.entries()) {
      if (label < 0) continue;
      sizes[label]++;
      eachCluster(row, (cluster, chance) => {
        overlaps[cluster * k + label] += chance;
      });
      await context.progress(SUMS_STAGE, row, steps);
    }
    const result = createMatrix(rows.length, k);
    for (const [at, row] of rows.entries()) {
      const shared = new Float64Array(k);
      eachCluster(row, (cluster, chance) => {
        for (let label = 0; label < k; label++) shared[label] += chance * overlaps[cluster * k + label];
      });
      // A row is always with itself.
      if (row >= old.size && labels[row] >= 0) shared[labels[row]] += sweeps.length - together(row, row);
      const totals = sizes.map((size, label) => Math.max(0, size - shared[label] / sweeps.length));
      result.values.set(totals, at * k);
      await context.progress(SUMS_STAGE, labels.length + at + 1, steps);
    }
    return result;
  }

  return { size: old.size + chances.rows, between, sums };
}
