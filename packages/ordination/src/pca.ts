import {
  ClustercertError,
  type Context,
  defineMethod,
  type Projection,
  quote,
  type Table,
} from '@clustercert/core';
import { methodOption, option } from '@clustercert/core/internal';
import type { Operator } from './algebra/eigenpairs.js';
import { mean, multiplyEach } from './algebra/vectors.js';
import { DIMENSIONS, requireAxes, requireComplete } from './axes.js';

function numericColumns(table: Table): Float64Array[] {
  return table.columns.map((column) => {
    if (column.kind !== 'numeric') {
      // MCA would take any measurements as categories.
      const repair = table.columns.some(({ kind }) => kind === 'numeric')
        ? `Leave it out with ${option('exclude', [column.name])}`
        : `Use ${methodOption('reduce', 'mca')}`;
      throw new ClustercertError(
        'invalid-data',
        `pca needs numbers, but column ${quote(column.name)} holds categories. ${repair}.`,
      );
    }
    requireComplete('pca', table, column);
    return column.values;
  });
}

/** XᵀWX for the centred columns X and the rows' weights W. Neither is formed, so tall and wide tables need no copy. */
function scatter(columns: Float64Array[], centers: number[], rows: number, weights?: Float64Array): Operator {
  let trace = 0;
  for (const [at, values] of columns.entries()) {
    for (let row = 0; row < rows; row++) trace += (values[row] - centers[at]) ** 2 * (weights?.[row] ?? 1);
  }
  const scores = new Float64Array(rows);
  const multiply = (vector: Float64Array): Float64Array => {
    scores.fill(0);
    for (let at = 0; at < columns.length; at++) {
      const [values, center, weight] = [columns[at], centers[at], vector[at]];
      for (let row = 0; row < rows; row++) scores[row] += (values[row] - center) * weight;
    }
    multiplyEach(scores, weights);
    return vector.map((_, at) => {
      const [values, center] = [columns[at], centers[at]];
      let sum = 0;
      for (let row = 0; row < rows; row++) sum += (values[row] - center) * scores[row];
      return sum;
    });
  };
  return { size: columns.length, trace, multiply };
}

async function fit(
  table: Table,
  dimensions: number,
  context: Context,
  weights?: Float64Array,
): Promise<Projection> {
  const columns = numericColumns(table);
  const centers = columns.map((values) => mean(values, weights));
  const axes = await requireAxes('pca', scatter(columns, centers, table.size, weights), dimensions, context);
  return {
    axes: axes.map((_, at) => `PC${at + 1}`),
    explained: axes.map(({ share }) => share),
    terms: table.columns.map(({ name }, at) => ({
      column: name,
      center: centers[at],
      weights: axes.map(({ vector }) => vector[at]),
    })),
  };
}

/**
 * Principal components of the centred, unscaled columns, as R's `prcomp` gives them up to sign.
 * Each axis points the way that makes its largest loading positive.
 */
export const pca = defineMethod({
  kind: 'reducer',
  name: 'pca',
  description: 'Principal components of numeric columns',
  options: DIMENSIONS,
  create: ({ dimensions }) => ({
    accepts: 'numeric',
    acceptsWeights: true,
    fit: (table, context, weights) => fit(table, dimensions, context, weights?.values),
  }),
});
