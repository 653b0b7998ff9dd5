import { type Distances, defineMethod, type NumericColumn, type Table } from '@clustercert/core';
import { jaccardDistances } from '@clustercert/kernels';
import { requireAmounts } from './checks/amounts.js';

function prepare(table: Table): Distances {
  requireAmounts(table, 'jaccard');
  const columns = (table.columns as NumericColumn[]).map(({ values }) => values);
  return jaccardDistances(table.size, columns);
}

/**
 * Among the columns present in either row, the share present in only one. Any amount above 0 is a presence,
 * as in R's `dist(method = "binary")`. Two rows of zeros are at 0.
 */
export const jaccard = defineMethod({
  kind: 'dissimilarity',
  name: 'jaccard',
  description: 'The share of the columns present in either row that are present in only one',
  create: () => ({ accepts: 'numeric', metric: true, prepare }),
});
