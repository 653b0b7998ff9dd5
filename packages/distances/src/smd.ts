import { type Context, type Distances, defineMethod, type Table, toCategorical } from '@clustercert/core';
import { mismatchDistances } from '@clustercert/kernels';
import { requireOverlap } from './checks/overlap.js';
import { completeMismatches } from './matching.js';

async function prepare(table: Table, sqrt: boolean, context: Context): Promise<Distances> {
  await requireOverlap(table, context);
  const codes = table.columns.map((column) => toCategorical(column).codes);
  const countable = !sqrt && codes.every((column) => !column.includes(-1));
  return countable ? completeMismatches(table.size, codes) : mismatchDistances(table.size, codes, { sqrt });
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
    // It is a metric on complete rows, but two that differ can both match a third with a missing cell.
    metric: false,
    prepare: (table, context) => prepare(table, sqrt, context),
  }),
});
