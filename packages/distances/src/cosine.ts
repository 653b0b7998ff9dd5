import { type Distances, defineMethod, type Table } from '@clustercert/core';
import { toSharedMatrix } from '@clustercert/kernels';
import { angleDistances, normalizeRows } from './directions.js';

function prepare(table: Table): Distances {
  // Rows of zeros get an axis of their own, which puts them at 0 from each other and 1 from the rest.
  const spare = { kind: 'numeric', name: '', values: new Float64Array(table.size) } as const;
  const points = toSharedMatrix({ ...table, columns: [...table.columns, spare] });
  for (const row of normalizeRows(points)) points.values[(row + 1) * points.columns - 1] = 1;
  return angleDistances(points);
}

/** One minus the cosine of the angle between rows. Rows of zeros are at 0 from each other and 1 from the rest. */
export const cosine = defineMethod({
  kind: 'dissimilarity',
  name: 'cosine',
  description: 'One minus the cosine of the angle between rows',
  create: () => ({ accepts: 'numeric', metric: false, prepare }),
});
