import type { RunRecord } from '../result/fields.js';
import { list, magnitude, optional, record, runRecord, text, whole } from '../stored/shape.js';

/** One part of a job, as plain JSON. Give all the parts to `merge`. */
export interface Shard {
  readonly formatVersion: 1;
  readonly kind: 'shard';
  /** A digest of the data, the labels and the settings. The shards of one job share it. */
  readonly job: string;
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
  /** The number of rows in the whole input. */
  readonly size: number;
  readonly clusters: readonly string[];
  /** This and `labels` and `truth` have an entry for each input row of the part. */
  readonly ids: readonly string[];
  /** Positions in `clusters`; −1 for noise, and null for a skipped row. */
  readonly labels: readonly (number | null)[];
  readonly truth?: readonly (string | null)[];
  /** This and the next two hold one number per cluster for each row that was not skipped. */
  readonly means: readonly number[];
  readonly affinities: readonly number[];
  readonly meanErrors?: readonly number[];
  readonly method: RunRecord;
  readonly warnings: readonly string[];
}

/** The input rows of part `index` of `count`: from `start` up to, but not including, `end`. */
export function shardRange(size: number, index: number, count: number): { start: number; end: number } {
  return { start: Math.floor(((index - 1) * size) / count), end: Math.floor((index * size) / count) };
}

export const shardShape = record<Shard>(({ size, index, count, clusters, labels, method }) => {
  const { start, end } = shardRange(size, index, count);
  const cells = Array.isArray(labels)
    ? labels.filter((label) => label !== null).length * clusters?.length
    : 0;
  return {
    job: text,
    count: whole(1),
    index: whole(1, count),
    size: whole(3),
    clusters: list(text),
    ids: list(text, end - start),
    labels: list(optional(whole(-1, clusters?.length - 1)), end - start),
    truth: optional(list(optional(text), end - start)),
    method: runRecord,
    means: list(magnitude, cells),
    affinities: list(magnitude, cells),
    meanErrors: method?.sample ? list(magnitude, cells) : optional(list(magnitude, cells)),
    warnings: list(text),
  };
});
