import { type Column, indexRange } from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import { mean, sum } from '@clustercert/ordination/internal';
import { toVectors } from '../points.js';
import type { Source } from '../source.js';

/** A rating from 0 to 10 has this many steps. */
const MOST_ITEM_STEPS = 10;
/** So few values make an item however they are spaced. */
const FEW_VALUES = 5;
/** With no more steps than this, rounding is enough to explain identical rows. */
const MOST_COARSE_STEPS = 100;
/** Rarer categories than the first few share one place. */
const MOST_LEVELS = 10;

/** A column of the sampled rows, as numbers. */
export interface Encoded {
  /** Whether it is discrete, as a category, a yes-or-no answer or a rating is. */
  readonly item: boolean;
  /** Whether it has so few possible values that rows may be identical by chance. */
  readonly coarse: boolean;
  /** Centred numbers, or a centred indicator for each category. A missing cell is 0. */
  readonly vectors: readonly Float64Array[];
  /** The positions of the cells that are not missing. */
  readonly present: Int32Array;
  readonly variance: number;
}

function encoded(
  kind: Pick<Encoded, 'item' | 'coarse'>,
  cells: readonly Float64Array[],
  present: Int32Array,
  size: number,
  unit: number,
): Encoded {
  let variance = 0;
  const vectors = cells.map((values) => {
    const centre = mean(values);
    const vector = new Float64Array(size);
    for (let at = 0; at < values.length; at++) {
      const value = (values[at] - centre) / unit;
      vector[present[at]] = value;
      variance += (value * value) / size;
    }
    return vector;
  });
  return { ...kind, vectors, present, variance };
}

function encodeNumbers(cells: Float64Array, present: Int32Array, size: number, byRange: boolean): Encoded[] {
  const sorted = cells.toSorted();
  const range = sorted[sorted.length - 1] - sorted[0];
  if (!(range > 0)) return [];
  let [distinct, step] = [1, range];
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] === sorted[at - 1]) continue;
    distinct++;
    step = Math.min(step, sorted[at] - sorted[at - 1]);
  }
  const steps = Math.round(range / step);
  const item = distinct <= cells.length / 2 && (distinct <= FEW_VALUES || steps <= MOST_ITEM_STEPS);
  const kind = { item, coarse: item || steps <= MOST_COARSE_STEPS };
  return [encoded(kind, [cells], present, size, byRange ? range : 1)];
}

function encodeCategories(codes: Float64Array, present: Int32Array, size: number): Encoded[] {
  const counts = new Map<number, number>();
  for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
  if (counts.size < 2) return [];
  const levels = [...counts].sort((a, b) => b[1] - a[1]).slice(0, counts.size === 2 ? 1 : MOST_LEVELS);
  const indicators = levels.map(([level]) => codes.map((code) => Number(code === level)));
  // Two different categories are 1 apart, as the ends of a range are.
  return [
    encoded({ item: true, coarse: true }, indicators, present, size, counts.size === 2 ? 1 : Math.SQRT2),
  ];
}

/** The columns that vary among `rows`. With `byRange`, numbers are divided by their range, as Gower does. */
function encodeColumns(columns: readonly Column[], rows: Int32Array, byRange: boolean): Encoded[] {
  const size = rows.length;
  return columns.flatMap((column) => {
    const numeric = column.kind === 'numeric';
    const source = numeric ? column.values : column.codes;
    const [cells, present] = [new Float64Array(size), new Int32Array(size)];
    let count = 0;
    for (let at = 0; at < size; at++) {
      const cell = source[rows[at]];
      if (numeric ? Number.isNaN(cell) : cell < 0) continue;
      cells[count] = cell;
      present[count++] = at;
    }
    const known = [cells.subarray(0, count), present.subarray(0, count), size] as const;
    return numeric ? encodeNumbers(...known, byRange) : encodeCategories(...known);
  });
}

/** The columns behind the distances, if they are known. Only Euclidean ones are sure to keep their units. */
export function readColumns(
  { distances: { coordinates }, features }: Source,
  rows: Int32Array,
): Encoded[] | undefined {
  if (features?.projection) return encodeColumns(features.coded.columns, rows, true);
  if (features) return encodeColumns(features.table.columns, rows, !coordinates);
  if (!coordinates) return undefined;
  const columns = toVectors(selectMatrixRows(coordinates, rows)).map(
    (values): Column => ({ kind: 'numeric', name: '', values }),
  );
  return encodeColumns(columns, indexRange(0, rows.length), false);
}

export function totalVariance(columns: readonly Encoded[]): number {
  return sum(columns.map(({ variance }) => variance));
}
