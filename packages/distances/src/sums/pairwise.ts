// Distances that need a logarithm or an arcsine for each pair, for which WebAssembly has no instruction.
import {
  type Context,
  createMatrix,
  type Distances,
  type Matrix,
  SUMS_STAGE,
  type SumsRequest,
} from '@clustercert/core';
import { runTasks } from '@clustercert/kernels';
import { greatCircle } from '../haversine/sphere.js';
import { rootDivergence } from '../jensen-shannon/divergence.js';

/** A function cannot be sent to a worker, so each goes by name. */
const MEASURES = { greatCircle, rootDivergence };

/** The rows are dealt into this many bands whatever the number of threads, so that the sums round alike. */
const BANDS = 8;
const CELLS_BETWEEN_PAUSES = 2 ** 18;

interface Job extends SumsRequest {
  readonly points: Matrix;
  readonly measure: keyof typeof MEASURES;
}

/** Pairs of `rows[top … bottom)` with individuals `left … right`. If `mirrored`, each pair counts for both its rows. */
type Tile = Readonly<Record<'top' | 'bottom' | 'left' | 'right', number> & { mirrored: boolean }>;

/** A tile's part of the sums of its rows, and of its columns if it is mirrored. */
export async function sumTile(
  { points, measure, labels, k, rows, weights }: Job,
  { top, bottom, left, right, mirrored }: Tile,
  context: Context,
): Promise<[across: Float64Array, down: Float64Array]> {
  const between = MEASURES[measure];
  const across = new Float64Array((bottom - top) * k);
  const down = new Float64Array(mirrored ? (right - left) * k : 0);
  const sumRow = (at: number): void => {
    const row = rows[at];
    const own = mirrored ? labels[row] : -1;
    const weight = weights ? weights[row] : 1;
    for (let other = mirrored ? Math.max(left, row + 1) : left; other < right; other++) {
      const cluster = labels[other];
      if (cluster < 0 && own < 0) continue;
      const distance = between(points, row, other);
      if (cluster >= 0) across[(at - top) * k + cluster] += weights ? weights[other] * distance : distance;
      if (own >= 0) down[(other - left) * k + own] += weight * distance;
    }
  };
  const step = Math.ceil(CELLS_BETWEEN_PAUSES / ((right - left) * points.columns));
  for (let at = top; at < bottom; at++) {
    sumRow(at);
    if ((at - top + 1) % step === 0) await context.progress(SUMS_STAGE, at - top, bottom - top);
  }
  return [across, down];
}

/** When every row is asked for, only the tiles on and above the diagonal are needed. */
function tilesFor(count: number, size: number): Tile[] {
  const mirrored = count === size;
  const [height, width] = [Math.ceil(count / BANDS), Math.ceil(size / BANDS)];
  const tiles: Tile[] = [];
  for (let top = 0; top < count; top += height) {
    for (let left = mirrored ? top : 0; left < size; left += width) {
      tiles.push({
        top,
        bottom: Math.min(top + height, count),
        left,
        right: Math.min(left + width, size),
        mirrored,
      });
    }
  }
  return tiles;
}

async function sumPairs(job: Job, context: Context): Promise<Matrix> {
  const { rows, k, points } = job;
  const inputs = tilesFor(rows.length, points.rows);
  const tasks = { module: import.meta.url, name: 'sumTile', run: sumTile, stage: SUMS_STAGE };
  const parts = await runTasks({ ...tasks, shared: job, inputs }, context);
  const sums = createMatrix(rows.length, k);
  for (const [at, { top, left }] of inputs.entries()) {
    const [across, down] = parts[at];
    for (let cell = 0; cell < across.length; cell++) sums.values[top * k + cell] += across[cell];
    for (let cell = 0; cell < down.length; cell++) sums.values[left * k + cell] += down[cell];
  }
  return sums;
}

/** The distances between the rows of a matrix. Their sums measure each pair once, on all cores. */
export function pairwiseDistances(points: Matrix, measure: Job['measure']): Distances {
  const between = MEASURES[measure];
  return {
    size: points.rows,
    between: (i, j) => between(points, i, j),
    block(rows, columns, out) {
      for (let at = 0, cell = 0; at < rows.length; at++) {
        for (let other = 0; other < columns.length; other++)
          out[cell++] = between(points, rows[at], columns[other]);
      }
    },
    sums: (request, context) => sumPairs({ ...request, points, measure }, context),
    sumsAcceptWeights: true,
  };
}
