import { type Column, indexRange } from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import { mean } from '@clustercert/ordination/internal';
import { toVectors } from '../points.js';
import type { Source } from '../source.js';

/** A rating from 0 to 10 has this many steps. */
const MOST_ITEM_STEPS = 10;
/** So few values make an item however they are spaced. */
const FEW_VALUES = 5;
/** With no more steps than this, rounding is enough to explain identical rows. */
const MOST_COARSE_STEPS = 100;
/** Rarer categories than the commonest few get no indicator. */
const MOST_LEVELS = 10;

/** What the sampled rows show of a column. */
export interface Shape {
  /** Whether it is discrete, as a category, a yes-or-no answer or a rating is. */
  readonly item: boolean;
  /** Whether it has so few possible values that rows may be identical by chance. */
  readonly coarse: boolean;
  readonly variance: number;
  /** The column as numbers, or as an indicator for each category, with NaN for a missing cell. Few are asked for. */
  encode(): Float64Array[];
}

function describeNumbers(sorted: Float64Array, read: () => Float64Array, byRange: boolean): Shape {
  const range = sorted[sorted.length - 1] - sorted[0];
  const [centre, unit] = [mean(sorted), byRange ? range : 1];
  let [distinct, step, squares] = [0, range, 0];
  for (let at = 0; at < sorted.length; at++) {
    squares += ((sorted[at] - centre) / unit) ** 2;
    if (at > 0 && sorted[at] === sorted[at - 1]) continue;
    distinct++;
    if (at > 0) step = Math.min(step, sorted[at] - sorted[at - 1]);
  }
  const steps = Math.round(range / step);
  const item = distinct <= sorted.length / 2 && (distinct <= FEW_VALUES || steps <= MOST_ITEM_STEPS);
  return {
    item,
    coarse: item || steps <= MOST_COARSE_STEPS,
    variance: squares / sorted.length,
    encode: () => [read().map((cell) => (cell - centre) / unit)],
  };
}

/** Two different categories are 1 apart, as the ends of a range are. */
function describeCategories(sorted: Float64Array, read: () => Float64Array): Shape {
  const levels: { code: number; share: number }[] = [];
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    levels.push({ code: sorted[start], share: (end - start) / sorted.length });
  }
  const [count, unit] = levels.length === 2 ? [1, 1] : [MOST_LEVELS, Math.SQRT2];
  return {
    item: true,
    coarse: true,
    variance: levels.reduce((total, { share }) => total + share * (1 - share), 0) / 2,
    encode: () =>
      levels
        .toSorted((a, b) => b.share - a.share)
        .slice(0, count)
        .map(({ code, share }) =>
          read().map((cell) => (Number.isNaN(cell) ? cell : (Number(cell === code) - share) / unit)),
        ),
  };
}

/** Copies a column's cells or codes, with NaN for a missing one. */
function readCells(column: Column, rows: Int32Array, cells: Float64Array): Float64Array {
  for (let at = 0; at < rows.length; at++) {
    if (column.kind === 'numeric') cells[at] = column.values[rows[at]];
    else cells[at] = column.codes[rows[at]] < 0 ? Number.NaN : column.codes[rows[at]];
  }
  return cells;
}

/** The columns that vary among `rows`. With `byRange`, numbers are divided by their range, as Gower does. */
function describeColumns(columns: readonly Column[], rows: Int32Array, byRange: boolean): Shape[] {
  const scratch = new Float64Array(rows.length);
  return columns.flatMap((column) => {
    // NaN sorts last.
    let known = readCells(column, rows, scratch).sort().length;
    while (Number.isNaN(scratch[known - 1])) known--;
    if (known === 0 || scratch[0] === scratch[known - 1]) return [];
    const read = (): Float64Array => readCells(column, rows, new Float64Array(rows.length));
    const sorted = scratch.subarray(0, known);
    return column.kind === 'numeric'
      ? describeNumbers(sorted, read, byRange)
      : describeCategories(sorted, read);
  });
}

/** The columns behind the distances, if they are known. Only Euclidean ones are sure to keep their units. */
export function readColumns(
  { distances: { coordinates }, features }: Source,
  rows: Int32Array,
): Shape[] | undefined {
  if (features?.projection) return describeColumns(features.coded.columns, rows, true);
  if (features) return describeColumns(features.table.columns, rows, !coordinates);
  if (!coordinates) return undefined;
  const columns = toVectors(selectMatrixRows(coordinates, rows)).map(
    (values): Column => ({ kind: 'numeric', name: '', values }),
  );
  return describeColumns(columns, indexRange(0, rows.length), false);
}

export function totalVariance(columns: readonly Shape[]): number {
  return columns.reduce((total, { variance }) => total + variance, 0);
}
