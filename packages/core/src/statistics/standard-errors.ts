import type { Context } from '../base/context.js';
import { indexRange, type Matrix, selectMatrixRows } from '../data/matrix.js';
import { targetProbabilities } from './probabilities.js';

/** A batch is scored twice for each cluster, so it is kept small enough to stay in the cache. */
const CELLS_PER_BATCH = 2 ** 13;
const CLUSTERS_MOVED_SINGLY = 12;

/** Affinities for some of the scored rows, were their means these. It may overwrite the means. */
export type Rescore = (means: Matrix, rows: Int32Array) => Promise<Matrix>;

/** Each row's cells, with its target's first and the rest from the nearest cluster to the farthest. */
function cellsByRank(means: Matrix, targets: Int32Array): Int32Array {
  const { columns: k, values } = means;
  const cells = indexRange(0, values.length);
  if (k <= CLUSTERS_MOVED_SINGLY) return cells;
  for (const [row, target] of targets.entries()) {
    const key = (cell: number): number => (cell === row * k + target ? -1 : values[cell]);
    cells.subarray(row * k, (row + 1) * k).sort((a, b) => key(a) - key(b));
  }
  return cells;
}

/**
 * Each row's variance, by the delta method. Clusters are sampled independently, so their variances add. A
 * slope is a central difference over one standard error, which asks nothing of the scorer but affinities.
 * Far clusters have small and similar slopes, so they are moved in growing groups, each taken to share one
 * slope. That keeps the cost near k log k a row, where moving every cluster singly would take k².
 */
async function variances(
  means: Matrix,
  errors: Matrix,
  targets: Int32Array,
  certainties: (means: Matrix) => Promise<Float64Array>,
): Promise<Float64Array> {
  const { rows, columns: k } = means;
  const cells = cellsByRank(means, targets);
  const [total, weights] = [new Float64Array(rows), new Float64Array(rows)];
  const [up, down] = [new Float64Array(rows * k), new Float64Array(rows * k)];
  for (
    let from = 0, to = 1;
    from < k;
    from = to, to = Math.min(k, to < CLUSTERS_MOVED_SINGLY ? to + 1 : 2 * to)
  ) {
    up.set(means.values);
    down.set(means.values);
    for (let row = 0; row < rows; row++) {
      let sum = 0;
      let squares = 0;
      for (let rank = from; rank < to; rank++) {
        const cell = cells[row * k + rank];
        const error = errors.values[cell];
        up[cell] += error;
        down[cell] = Math.max(0, down[cell] - error);
        sum += error;
        squares += error * error;
      }
      weights[row] = sum > 0 ? squares / (sum * sum) : 0;
    }
    const high = await certainties({ ...means, values: up });
    const low = await certainties({ ...means, values: down });
    for (let row = 0; row < rows; row++) {
      const slope = (high[row] - low[row]) / 2;
      total[row] += weights[row] * slope * slope;
    }
  }
  return total;
}

/** The standard error of each row's probability of its target cluster. */
export async function standardErrors(
  { means, meanErrors }: { means: Matrix; meanErrors: Matrix },
  targets: Int32Array,
  exponent: number,
  rescore: Rescore,
  context: Context,
): Promise<Float64Array> {
  const all = new Float64Array(means.rows);
  const step = Math.ceil(CELLS_PER_BATCH / means.columns);
  for (let start = 0; start < means.rows; start += step) {
    const rows = indexRange(start, Math.min(means.rows, start + step));
    const own = targets.subarray(start, start + rows.length);
    const certainties = async (moved: Matrix): Promise<Float64Array> =>
      targetProbabilities(await rescore(moved, rows), exponent, own);
    const [some, errors] = [selectMatrixRows(means, rows), selectMatrixRows(meanErrors, rows)];
    all.set(await variances(some, errors, own, certainties), start);
    await context.progress('Finding standard errors', start + rows.length, means.rows);
  }
  return all.map(Math.sqrt);
}
