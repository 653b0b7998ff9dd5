import { type Distances, defineMethod, type Table } from '@clustercert/core';
import { methodOption } from '@clustercert/core/internal';
import { euclideanDistances, toSharedMatrix } from '@clustercert/kernels';
import { refuseRows } from './checks/rows.js';
import { normalizeRows } from './directions.js';

function prepare(table: Table): Distances {
  const points = toSharedMatrix(table);
  const rule = 'The chord distance cannot use a row of zeros';
  refuseRows(table, normalizeRows(points), rule, 'all zeros', methodOption('dissimilarity', 'cosine'));
  return euclideanDistances(points);
}

/** The Euclidean distance between rows scaled to length 1 (Orlóci, 1967). It runs from 0 to 2. */
export const chord = defineMethod({
  kind: 'dissimilarity',
  name: 'chord',
  description: 'The Euclidean distance between rows scaled to length 1',
  create: () => ({ accepts: 'numeric', metric: true, prepare }),
});
