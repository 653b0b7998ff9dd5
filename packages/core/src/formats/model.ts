import {
  absent,
  finite,
  list,
  magnitude,
  optional,
  positive,
  record,
  type Shape,
  share,
  text,
  where,
  whole,
} from '../base/shape.js';
import { type Projection, projectionShape } from '../data/projection.js';
import type { ColumnScale } from '../data/scaling.js';
import type { Column } from '../data/table.js';
import { concatenate } from '../data/vectors.js';
import type { Weights } from '../data/weights.js';
import type { FarnessScale } from '../statistics/farness.js';
import { type RunRecord, runRecord } from './record.js';

/** A column in JSON, where null is a missing number. */
export type StoredColumn =
  | { readonly kind: 'numeric'; readonly name: string; readonly values: readonly (number | null)[] }
  | {
      readonly kind: 'categorical';
      readonly name: string;
      readonly levels: readonly string[];
      readonly codes: readonly number[];
    };

/** A saved model. It holds the original rows, because new ones are measured against them. */
export interface ModelJson {
  readonly formatVersion: 1;
  readonly kind: 'model';
  readonly method: RunRecord;
  readonly clusters: readonly string[];
  readonly exponent: number;
  readonly threshold: number;
  readonly ids: readonly string[];
  /** Each original row's position in `clusters`; −1 for noise. */
  readonly labels: readonly number[];
  /** Before scaling and projection. Empty for a model made from precomputed distances. */
  readonly columns: readonly StoredColumn[];
  readonly auxiliary: readonly StoredColumn[];
  readonly scaling?: readonly ColumnScale[];
  readonly projection?: Projection;
  /** For each cluster, its members' least mean distances, ascending. */
  readonly farness: readonly (readonly number[])[];
  /** Present with `weights`: the running total of the members' weights, in the order of `farness`. */
  readonly farnessTotals?: readonly (readonly number[])[];
  /** Each original row's weight, of the kind that `method.weights` gives. */
  readonly weights?: readonly number[];
  /** Present if the calibrator gives shares for new rows: how much they count, and what it saved. */
  readonly calibration?: { readonly weight: number; readonly state?: unknown };
  /** The true groups that the model saw, and the position of each one's cluster, or −1. */
  readonly truth?: { readonly groups: readonly string[]; readonly matches: readonly number[] };
}

export function storeColumn(column: Column): StoredColumn {
  const { name } = column;
  if (column.kind === 'categorical')
    return { kind: column.kind, name, levels: column.levels, codes: Array.from(column.codes) };
  const values: (number | null)[] = [];
  for (const value of column.values) values.push(Number.isNaN(value) ? null : value);
  return { kind: column.kind, name, values };
}

export function restoreColumn(column: StoredColumn): Column {
  return column.kind === 'categorical'
    ? { ...column, codes: new Int32Array(column.codes) }
    : { ...column, values: new Float64Array(column.values.map((value) => value ?? Number.NaN)) };
}

function columnShape(size: number): Shape {
  return record<StoredColumn>(
    (column): Record<string, Shape> =>
      column.kind === 'categorical'
        ? { name: text, levels: list(text), codes: list(whole(-1, column.levels?.length - 1), size) }
        : { kind: where((kind) => kind === 'numeric'), name: text, values: list(optional(finite), size) },
  );
}

export const modelShape = record<ModelJson>(({ ids, clusters, labels, farness, method }) => ({
  method: runRecord,
  clusters: (value) => list(text)(value) ?? where(() => clusters.length >= 2)(value),
  exponent: positive,
  threshold: magnitude,
  ids: list(text),
  labels: (value) =>
    list(whole(-1, clusters.length - 1), ids.length)(value) ??
    where(() => new Set(labels.filter((label) => label >= 0)).size === clusters.length)(value),
  columns: list(columnShape(ids?.length), method?.columns?.length),
  auxiliary: list(columnShape(ids?.length)),
  scaling: optional(list(record(() => ({ column: text, center: finite, spread: magnitude })))),
  projection: optional(projectionShape),
  farness: list(
    (value) => list(magnitude)(value) ?? where(() => (value as number[]).length > 0)(value),
    clusters?.length,
  ),
  weights: method?.weights ? list(positive, ids?.length) : absent,
  farnessTotals: method?.weights
    ? (value) =>
        list(list(positive), farness.length)(value) ??
        where(() => farness.every(({ length }, at) => (value as number[][])[at].length === length))(value)
    : absent,
  calibration: method?.calibrator ? optional(record(() => ({ weight: share }))) : absent,
  truth: optional(
    record<{ groups: string[] }>(({ groups }) => ({
      groups: list(text),
      matches: list(whole(-1, clusters.length - 1), groups?.length),
    })),
  ),
}));

/** The weights of a model's rows, followed by a 1 for each of `more` new ones. */
export function storedWeights({ method, weights }: ModelJson, more = 0): Weights | undefined {
  return (
    weights && method.weights && { kind: method.weights, values: concatenate([weights, Array(more).fill(1)]) }
  );
}

export function storedFarness({ farness, farnessTotals }: ModelJson): FarnessScale {
  return farness.map((values, at) => ({
    values: new Float64Array(values),
    totals: farnessTotals && new Float64Array(farnessTotals[at]),
  }));
}
