import { type Distances, defineMethod, type Table, toMatrix } from '@clustercert/core';
import { brayCurtisDistances } from '@clustercert/kernels';
import { requireAmounts } from './checks/amounts.js';

function prepare(table: Table): Distances {
  requireAmounts(table, 'bray-curtis');
  return brayCurtisDistances(toMatrix(table));
}

/** The sum of absolute differences over the sum of both rows' amounts. Two rows of zeros are at 0. */
export const brayCurtis = defineMethod({
  kind: 'dissimilarity',
  name: 'bray-curtis',
  description: "The sum of absolute differences over the sum of both rows' amounts",
  create: () => ({ accepts: 'numeric', metric: false, prepare }),
});
