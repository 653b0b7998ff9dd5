import { indexRange, type Matrix, selectMatrixRows } from '../data/matrix.js';
import type { Context } from '../run/context.js';
import { toProbabilities } from './probabilities.js';

const ROWS_PER_BATCH = 16_384;

/** Affinities for some of the scored rows, were their means these. */
export type Rescore = (means: Matrix, rows: Int32Array) => Promise<Matrix>;

/**
 * The standard error of each row's probability of its target cluster, by the delta method. Clusters are
 * sampled independently, so their variances add. Each slope is a central difference over one standard
 * error, which asks nothing of the scorer but its affinities.
 */
export async function standardErrors(
  { means, meanErrors }: { means: Matrix; meanErrors: Matrix },
  targets: Int32Array,
  exponent: number,
  rescore: Rescore,
  context: Context,
): Promise<Float64Array> {
  const k = means.columns;
  const variances = new Float64Array(means.rows);
  for (let start = 0; start < means.rows; start += ROWS_PER_BATCH) {
    const rows = indexRange(start, Math.min(means.rows, start + ROWS_PER_BATCH));
    const batch = selectMatrixRows(means, rows);
    const shifted = async (cluster: number, direction: number): Promise<Float64Array> => {
      const values = batch.values.slice();
      for (let cell = cluster; cell < values.length; cell += k) {
        values[cell] = Math.max(0, values[cell] + direction * meanErrors.values[start * k + cell]);
      }
      return toProbabilities(await rescore({ ...batch, values }, rows), exponent).values;
    };
    for (let cluster = 0; cluster < k; cluster++) {
      const [up, down] = [await shifted(cluster, 1), await shifted(cluster, -1)];
      for (let at = 0; at < rows.length; at++) {
        const cell = at * k + targets[start + at];
        variances[start + at] += ((up[cell] - down[cell]) / 2) ** 2;
      }
    }
    await context.progress('Finding standard errors', start + rows.length, means.rows);
  }
  return variances.map(Math.sqrt);
}
