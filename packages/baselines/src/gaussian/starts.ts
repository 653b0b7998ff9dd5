import {
  type Context,
  createMatrix,
  createRandom,
  indexRange,
  type Matrix,
  matrixRow,
} from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import { singularVectors } from '@clustercert/ordination/internal';
import { agglomerate, START_STAGE } from './agglomerate.js';
import { standardise } from './columns.js';
import { mergeCriterion } from './merge-cost.js';

/** Agglomeration is quadratic in the rows, and the decomposition is cubic in the shorter side. */
const MOST_ROWS = 2000;
const MOST_SHORTER_SIDE = 500;

/** Runs of equal size along one column. */
function splitAtQuantiles({ rows, values }: Matrix, k: number): Int32Array {
  const order = indexRange(0, rows).sort((i, j) => values[i] - values[j]);
  const labels = new Int32Array(rows);
  for (const [rank, row] of order.entries())
    labels[row] = Math.min(k - 1, Math.floor((rank * k) / (rows - 1)));
  return labels;
}

/** U √D, where U D Vᵀ is the singular value decomposition of standardised points (Scrucca and Raftery). */
async function scaledSvd(points: Matrix, pause: () => Promise<void>): Promise<Matrix> {
  const { left, values } = await singularVectors(points, pause);
  const scores = createMatrix(points.rows, Math.min(points.rows, points.columns));
  const roots = values.map(Math.sqrt);
  for (let row = 0; row < points.rows; row++) {
    matrixRow(scores, row).set(matrixRow(left, row).map((value, axis) => value * roots[axis]));
  }
  return scores;
}

/**
 * The labels from which EM sets out, with −1 for rows that took no part. Start 0 is mclust's: model-based
 * agglomeration, or quantiles in one dimension. Each later start agglomerates a seeded half of the rows.
 * The odd ones use Ward's method, which copes with many noisy columns, where mclust's splits off single rows.
 */
export async function findStart(
  points: Matrix,
  k: number,
  start: number,
  context: Context,
): Promise<Int32Array> {
  const { rows, columns } = points;
  if (columns === 1 && start === 0) return splitAtQuantiles(points, k);
  const most = columns > MOST_SHORTER_SIDE ? MOST_SHORTER_SIDE : MOST_ROWS;
  const size = Math.max(k + 1, Math.min(most, start === 0 ? rows : Math.ceil(rows / 2)));
  const chosen = createRandom(context.seed, start).sample(rows, size);
  const standard = standardise(selectMatrixRows(points, chosen));
  const criterion =
    start % 2 === 1
      ? mergeCriterion(standard, true)
      : mergeCriterion(
          await scaledSvd(standard, () => context.progress(START_STAGE, 0, 2 * size)),
          size <= columns,
        );
  const groups = await agglomerate(criterion, size, k, context);
  const labels = new Int32Array(rows).fill(-1);
  for (const [label, members] of groups.entries()) for (const at of members) labels[chosen[at]] = label;
  return labels;
}

/** Whether a start gives some component a single row, which EM can seldom add to. */
export function hasLoneRow(labels: Int32Array, k: number): boolean {
  const sizes = new Int32Array(k);
  for (const label of labels) if (label >= 0) sizes[label]++;
  return sizes.includes(1);
}
