import {
  ClustercertError,
  type Context,
  type Distances,
  defineMethod,
  type Matrix,
  matrixRow,
  type Table,
} from '@clustercert/core';
import { methodOption } from '@clustercert/core/internal';
import { toSharedMatrix } from '@clustercert/kernels';
import { refuseRows } from './checks/rows.js';
import { angleDistances, normalizeRows } from './directions.js';
import { ranker } from './ranks.js';

function rankRows(points: Matrix): void {
  const rank = ranker(points.columns);
  for (let row = 0; row < points.rows; row++) rank(matrixRow(points, row));
}

/** Gives each row a mean of 0, in place. A constant row becomes exactly 0. */
function centreRows(points: Matrix): void {
  for (let row = 0; row < points.rows; row++) {
    const cells = matrixRow(points, row);
    let least = Number.POSITIVE_INFINITY;
    let greatest = Number.NEGATIVE_INFINITY;
    for (let at = 0; at < cells.length; at++) {
      least = Math.min(least, cells[at]);
      greatest = Math.max(greatest, cells[at]);
    }
    // Mapping the row onto [0, 1] first loses no digits to a large offset, and makes shifted multiples identical.
    const halfRange = greatest / 2 - least / 2 || 1;
    let sum = 0;
    for (let at = 0; at < cells.length; at++) {
      cells[at] = (cells[at] / 2 - least / 2) / halfRange;
      sum += cells[at];
    }
    for (let at = 0; at < cells.length; at++) cells[at] -= sum / cells.length;
  }
}

function prepare(table: Table, method: 'pearson' | 'spearman', context: Context): Distances {
  const euclidean = methodOption('dissimilarity', 'euclidean');
  const repair = `Add columns, or use ${euclidean}.`;
  if (table.columns.length < 2) {
    throw new ClustercertError(
      'invalid-data',
      `correlation compares two rows across their columns, but there is only one column. ${repair}`,
    );
  }
  if (table.columns.length === 2) {
    context.warn(`With two columns every correlation is 1 or -1, so every distance is 0 or 2. ${repair}`);
  }
  const points = toSharedMatrix(table);
  if (method === 'spearman') rankRows(points);
  centreRows(points);
  refuseRows(
    table,
    normalizeRows(points),
    'correlation needs every row to vary across its columns',
    'constant',
    euclidean,
  );
  return angleDistances(points);
}

/** One minus the correlation of two rows across their columns, from 0 to 2. It is the cosine distance after centring. */
export const correlation = defineMethod({
  kind: 'dissimilarity',
  name: 'correlation',
  description: 'One minus the correlation between rows',
  options: {
    method: {
      type: 'choice',
      choices: ['pearson', 'spearman'],
      default: 'pearson',
      description: 'pearson correlates the values; spearman, their ranks within each row',
    },
  },
  create: ({ method }) => ({
    accepts: 'numeric',
    metric: false,
    prepare: (table, context) => prepare(table, method, context),
  }),
});
