import {
  ClustercertError,
  type Distances,
  defineMethod,
  quoteList,
  rowId,
  type Table,
} from '@clustercert/core';
import { euclideanDistances, toSharedMatrix } from '@clustercert/kernels';
import { normalizeRows } from './directions.js';

function prepare(table: Table): Distances {
  const points = toSharedMatrix(table);
  const zeros = normalizeRows(points).map((row) => rowId(table, row));
  if (zeros.length > 0) {
    const [noun, verb, pronoun] = zeros.length === 1 ? ['row', 'is', 'it'] : ['rows', 'are', 'them'];
    throw new ClustercertError(
      'invalid-data',
      `The chord distance needs every row to have a direction, but ${noun} ${quoteList(zeros)} ${verb} all zeros. Remove ${pronoun}, or use --distance cosine.`,
    );
  }
  return euclideanDistances(points);
}

/** The Euclidean distance between rows scaled to length 1 (Orlóci, 1967). It runs from 0 to 2. */
export const chord = defineMethod({
  kind: 'dissimilarity',
  name: 'chord',
  description: 'The Euclidean distance between rows scaled to length 1',
  create: () => ({ accepts: 'numeric', metric: true, prepare }),
});
