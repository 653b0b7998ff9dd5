import {
  type CategoricalColumn,
  type Context,
  defineMethod,
  type Projection,
  type Table,
  toCategorical,
} from '@clustercert/core';
import type { Operator } from './algebra/eigenpairs.js';
import { multiplyEach, subtractMean, sum } from './algebra/vectors.js';
import { DIMENSIONS, requireAxes, requireComplete } from './axes.js';

/** A column of the table, as a run of columns of the indicator matrix. */
interface Item extends CategoricalColumn {
  /** The codes that some row has. Each is one indicator, counting from `offset`. */
  readonly present: number[];
  readonly offset: number;
  /** By code: 1 / (Q √mass), which turns an eigenvector's entry into the level's share of a coordinate. */
  readonly scales: Float64Array;
}

function toItems(table: Table, weights?: Float64Array): Item[] {
  const total = weights ? sum(weights) : table.size;
  let indicators = 0;
  return table.columns.map(toCategorical).map((column) => {
    requireComplete('mca', table, column);
    const counts = new Float64Array(column.levels.length);
    for (let row = 0; row < table.size; row++) counts[column.codes[row]] += weights?.[row] ?? 1;
    const present = [...counts.keys()].filter((code) => counts[code] > 0);
    const scales = counts.map((count) => Math.sqrt(total / (count * table.columns.length)));
    indicators += present.length;
    return { ...column, present, offset: indicators - present.length, scales };
  });
}

/** SᵀS, for the standardised residuals S of the indicator matrix, which is never formed. */
function inertia(items: Item[], rows: number, weights?: Float64Array): Operator {
  const total = weights ? sum(weights) : rows;
  const size = items.reduce((count, { present }) => count + present.length, 0);
  const scores = new Float64Array(rows);
  const byCode = new Float64Array(items.reduce((most, { levels }) => Math.max(most, levels.length), 0));
  const multiply = (vector: Float64Array): Float64Array => {
    scores.fill(0);
    for (const { codes, present, offset, scales } of items) {
      for (let at = 0; at < present.length; at++) {
        byCode[present[at]] = vector[offset + at] * scales[present[at]];
      }
      for (let row = 0; row < rows; row++) scores[row] += byCode[codes[row]];
    }
    subtractMean(scores, weights);
    multiplyEach(scores, weights);
    const product = new Float64Array(size);
    for (const { codes, present, offset, scales } of items) {
      for (const code of present) byCode[code] = 0;
      for (let row = 0; row < rows; row++) byCode[codes[row]] += scores[row];
      for (let at = 0; at < present.length; at++) {
        product[offset + at] = (byCode[present[at]] * scales[present[at]]) / total;
      }
    }
    return product;
  };
  return { size, trace: size > items.length ? size / items.length - 1 : 0, multiply };
}

async function fit(
  table: Table,
  dimensions: number,
  context: Context,
  weights?: Float64Array,
): Promise<Projection> {
  const items = toItems(table, weights);
  const axes = await requireAxes('mca', inertia(items, table.size, weights), dimensions, context);
  return {
    axes: axes.map((_, at) => `MC${at + 1}`),
    explained: axes.map(({ share }) => share),
    terms: items.map(({ name, levels, present, offset, scales }) => ({
      column: name,
      levels: present.map((code) => levels[code]),
      weights: present.map((code, at) => axes.map(({ vector }) => vector[offset + at] * scales[code])),
    })),
  };
}

/**
 * Multiple correspondence analysis: row principal coordinates of the indicator matrix, as FactoMineR's `MCA`
 * gives them up to sign. Numbers count as categories, and levels that no row has are ignored.
 */
export const mca = defineMethod({
  kind: 'reducer',
  name: 'mca',
  description: 'Multiple correspondence analysis of categorical columns',
  options: DIMENSIONS,
  create: ({ dimensions }) => ({
    accepts: 'categorical',
    acceptsWeights: true,
    fit: (table, context, weights) => fit(table, dimensions, context, weights?.values),
  }),
});
