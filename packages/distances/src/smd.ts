import {
  type Context,
  type Distances,
  defineMethod,
  stackRows,
  type Table,
  toCategorical,
} from '@clustercert/core';
import { mismatchDistances } from '@clustercert/kernels';
import { requireOverlap } from './checks/overlap.js';
import { completeMismatches } from './matching.js';

async function measure(table: Table, fitted: number, sqrt: boolean, context: Context): Promise<Distances> {
  await requireOverlap(table, fitted, context);
  const codes = table.columns.map((column) => toCategorical(column).codes);
  const countable = !sqrt && codes.every((column) => !column.includes(-1));
  return countable ? completeMismatches(table.size, codes) : mismatchDistances(table.size, codes, { sqrt });
}

async function prepare(table: Table, sqrt: boolean, context: Context): Promise<Distances> {
  return {
    ...(await measure(table, table.size, sqrt, context)),
    extend: (rows, run) => measure(stackRows(table, rows), table.size, sqrt, run),
  };
}

/**
 * The simple matching distance: among the columns that both rows hold, the share where they differ.
 * Every value is a category, numbers too.
 */
export const smd = defineMethod({
  kind: 'dissimilarity',
  name: 'smd',
  description: 'Simple matching: the share of columns in which two rows differ',
  options: {
    sqrt: { type: 'boolean', default: false, description: 'Take the square root, as Liu and Graham do' },
  },
  create: ({ sqrt }) => ({
    accepts: 'categorical',
    allowsMissing: true,
    acceptsWeights: true,
    // It is a metric on complete rows, but two that differ can both match a third with a missing cell.
    metric: false,
    prepare: (table, context) => prepare(table, sqrt, context),
  }),
});
