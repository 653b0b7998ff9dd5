import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import { quote } from '../base/phrases.js';
import type { Distances } from '../data/distances.js';
import { rowId, type Table } from '../data/table.js';
import { selectWeights, type Weights } from '../data/weights.js';
import { isMagnitude } from '../plugins/guard.js';
import type { DataOptions } from './options.js';

/** The counts or weights as they were given, once each is known to be valid or missing. */
export function givenWeights(
  input: Table | Distances,
  { counts, weights }: DataOptions,
): Weights | undefined {
  const cells = counts ?? weights;
  if (!cells) return undefined;
  const values = Float64Array.from(cells, (cell) => cell ?? Number.NaN);
  const row = values.findIndex(
    (value) => !Number.isNaN(value) && !(isMagnitude(value) && (!counts || Number.isSafeInteger(value))),
  );
  if (row < 0) return { kind: counts ? 'counts' : 'sampling', values };
  const rule = counts
    ? `a count must be a whole number of at least 0. For sampling weights, use ${option('weights')}`
    : 'a weight must be finite and at least 0. Fix that cell';
  throw new ClustercertError(
    'invalid-data',
    `Row ${quote(rowId(input, row))} has the ${counts ? 'count' : 'weight'} ${values[row]}, but ${rule}.`,
  );
}

/** The weights of the rows that are analysed. Sampling weights are scaled to a mean of 1. */
export function makeWeights(given: Weights | undefined, positions: Int32Array): Weights | undefined {
  const weights = selectWeights(given, positions);
  if (weights?.kind !== 'sampling') return weights;
  // Dividing by the largest first makes equal weights exactly 1, and keeps the sum in range. Rounding then gives
  // rescaled weights the same bits, so that a partitioner breaks its ties the same way.
  const largest = weights.values.reduce((most, value) => Math.max(most, value));
  const relative = weights.values.map((value) => Number((value / largest).toPrecision(13)));
  const mean = relative.reduce((sum, value) => sum + value) / relative.length;
  return { ...weights, values: relative.map((value) => value / mean) };
}
