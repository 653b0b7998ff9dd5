import {
  type Column,
  indexRange,
  isMissing,
  type Rows,
  selectRows,
  type Table,
  toCategorical,
  toTable,
} from '@clustercert/core';
import { columnSum, squaredSum } from '@clustercert/distances/internal';
import { columnTotals, FEWEST_SAMPLED } from './column-totals.js';
import type { RunSettings } from './options.js';
import { distanceOf, featureColumns } from './subject.js';
import { evenSample, summarize } from './summary.js';

/** How much of the distance each column decides. */
export interface DistanceShares {
  /** In the order of the table's columns. They add up to 1, unless all rows are alike. */
  readonly shares: readonly { readonly column: string; readonly share: number }[];
  /** Whether they split the mean distance between all pairs of rows exactly. */
  readonly exact: boolean;
  /** A sentence that says how they were found. */
  readonly method: string;
}

/** Past this many cells, the rows are sampled. */
const MOST_CELLS = 1e7;

function hasGaps(column: Column): boolean {
  return column.kind === 'numeric' ? column.values.includes(Number.NaN) : column.codes.includes(-1);
}

/** The rows that a run would use. One that cannot take missing cells can only go on by skipping their rows. */
function usableRows({ size, columns }: Table, options: RunSettings): Int32Array {
  const { missing, reduce } = options;
  const skips = missing ? missing === 'skip' : reduce || !distanceOf(columns, options).allowsMissing;
  const gapped = skips ? columns.filter(hasGaps) : [];
  return indexRange(0, size).filter((row) => !gapped.some((column) => isMissing(column, row)));
}

/** A column as the distance would be given it. */
function prepare(given: Column, asCategories: boolean, { missing, scale }: RunSettings): Column {
  const zeroed = missing === 'zero' && given.kind === 'numeric' && hasGaps(given);
  const filled = zeroed ? { ...given, values: given.values.map((value) => value || 0) } : given;
  const column = asCategories ? toCategorical(filled) : filled;
  if (column.kind === 'categorical') {
    if (!missing || !hasGaps(column)) return column;
    const codes = column.codes.map((code) => (code < 0 ? column.levels.length : code));
    return { ...column, levels: [...column.levels, ''], codes };
  }
  if (!scale) return column;
  const { mean, spread } = summarize(column.values);
  return { ...column, values: column.values.map((value) => (value - mean) / (spread || 1)) };
}

/**
 * Each column's share of the distance between rows. Where the distance is a sum over columns, that is its share of
 * the mean distance. Otherwise it is its share of the mean squared difference, in the form that the distance compares.
 * Every row counts once, whatever its weight.
 */
export function distanceShares(data: Rows, options: RunSettings = {}): DistanceShares {
  const all = toTable(data);
  const given = { size: all.size, columns: featureColumns(all, options) };
  const { reduce } = options;
  const distance = distanceOf(given.columns, options);
  const usable = usableRows(given, options);
  const most = Math.max(FEWEST_SAMPLED, Math.floor(MOST_CELLS / given.columns.length));
  const kept = evenSample(usable.length, most).map((at) => usable[at]);
  const { size, columns } = kept.length < given.size ? selectRows(given, kept) : given;
  const asCategories = (reduce ?? distance).accepts === 'categorical';
  const table = { size, columns: columns.map((column) => prepare(column, asCategories, options)) };

  const sum = (reduce ? undefined : columnSum(distance, table)) ?? squaredSum(reduce ?? distance, table);
  const { totals, rows } = columnTotals(sum.terms, size);
  const whole = totals.reduce((a, b) => a + b, 0);
  const split = sum.form
    ? `mean squared difference between ${sum.form}${reduce ? `, before ${reduce.name}` : ''}`
    : `mean ${distance.name} distance between rows`;
  const sampled = rows < usable.length;
  return {
    shares: columns.map(({ name }, at) => ({ column: name, share: whole > 0 ? totals[at] / whole : 0 })),
    exact: !sum.form && !sampled,
    method: `Each share is the column's part of the ${split}${sampled ? `, estimated from ${rows} rows` : ''}.`,
  };
}
