import type { Means } from '../certainty/means.js';
import type { Matrix } from '../data/matrix.js';
import type { CategoricalColumn, Table } from '../data/table.js';
import type { Distances } from '../methods/dissimilarity.js';
import type { Details, Method } from '../methods/method.js';
import type { Clustering } from '../partition/given.js';
import type { MethodRecord, RunRecord } from './fields.js';

/** Everything known before an exponent is chosen, with a row for each individual that was not skipped. */
export interface Measurement extends Clustering, Means {
  /** The input, skipped rows included. */
  readonly input: Pick<Distances, 'size' | 'ids'>;
  readonly positions: Int32Array;
  readonly affinities: Matrix;
  readonly groups?: CategoricalColumn;
  readonly record: RunRecord;
  readonly table?: Table;
  readonly distances?: Distances;
}

/** A method as results record it: plain data, without options that have no value. */
export function recordMethod({ name, options = {}, plugin }: Method, details?: Details): MethodRecord {
  return JSON.parse(JSON.stringify({ name, options, plugin, details }));
}
