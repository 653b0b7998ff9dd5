import type { Details } from '../base/details.js';
import {
  absent,
  finite,
  list,
  magnitude,
  optional,
  positive,
  record,
  share,
  text,
  whole,
} from '../base/shape.js';
import type { Calibrator } from '../contracts/calibrator.js';
import type { Diagnostic, Structure } from './findings.js';
import { type RunRecord, runRecord } from './record.js';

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
  /** The weight of each row that was not skipped, of the kind that `method.weights` gives. */
  readonly weights?: readonly number[];
  /**
   * What `method.calibrator` found. The shares are those of this part's rows or, if the calibrator is not
   * shardable, of all the rows, in the first part alone.
   */
  readonly calibration?: {
    readonly exponent: number;
    readonly blend?: { readonly weight: number; readonly shares: readonly number[] };
    readonly details?: Details;
    readonly needs?: Calibrator['needs'];
  };
  /** This and the next two are about the whole input, and pass into the merged result. */
  readonly missingCells?: number;
  readonly structure?: Structure;
  readonly diagnostics?: readonly Diagnostic[];
  readonly method: RunRecord;
  readonly warnings: readonly string[];
}

/** The input rows of part `index` of `count`: from `start` up to, but not including, `end`. */
export function shardRange(size: number, index: number, count: number): { start: number; end: number } {
  return { start: Math.floor(((index - 1) * size) / count), end: Math.floor((index * size) / count) };
}

export const shardShape = record<Shard>(({ size, index, count, clusters, labels, method }) => {
  const { start, end } = shardRange(size, index, count);
  const scored = Array.isArray(labels) ? labels.filter((label) => label !== null).length : 0;
  const cells = scored * clusters?.length;
  const blend = record(() => ({ weight: share, shares: list(magnitude) }));
  const calibration = record(() => ({
    exponent: positive,
    blend: optional(blend),
    needs: optional(list(text)),
  }));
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
    weights: method?.weights ? list(positive, scored) : absent,
    calibration: method?.calibrator && index === 1 ? calibration : optional(calibration),
    missingCells: optional(whole(0)),
    structure: optional(record(() => ({ evidence: finite }))),
    diagnostics: optional(list(record(() => ({ code: text, columns: list(text), message: text })))),
    warnings: list(text),
  };
});
