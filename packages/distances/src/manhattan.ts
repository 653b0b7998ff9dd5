import { type Distances, defineMethod, type NumericColumn, type Table } from '@clustercert/core';
import { manhattanDistances, toSharedMatrix } from '@clustercert/kernels';
import { sumsByColumn } from './sums/by-column.js';

function prepare(table: Table): Distances {
  const pairwise = manhattanDistances(toSharedMatrix(table));
  const columns = (table.columns as NumericColumn[]).map(({ values }) => ({ cells: values, weight: 1 }));
  return {
    ...pairwise,
    sums: (request, context) => sumsByColumn(columns, 1, request, context),
    sumsAcceptWeights: true,
  };
}

/** The sum of absolute differences between rows of numbers. */
export const manhattan = defineMethod({
  kind: 'dissimilarity',
  name: 'manhattan',
  description: 'The sum of absolute differences between rows of numbers',
  create: () => ({ accepts: 'numeric', metric: true, prepare }),
});
