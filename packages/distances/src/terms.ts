import {
  type Column,
  indexRange,
  type Method,
  selectRows,
  type Table,
  toCategorical,
} from '@clustercert/core';
import { type GowerOptions, readRoles } from './gower/roles.js';
import { fitScale } from './gower/scales.js';

/** One column's part in a distance that is a sum over columns. */
export interface ColumnTerm {
  readonly column: string;
  /** An `interval` gives the absolute difference, `squared` its square, and the others 1 for a mismatch. */
  readonly kind: 'interval' | 'squared' | 'nominal' | 'asymmetric';
  /** NaN marks a missing cell. Categories are numbered from 0. */
  readonly cells: Float64Array;
  readonly weight: number;
}

/** A distance as the weighted sum of its columns' differences. */
export interface ColumnSum {
  readonly terms: readonly ColumnTerm[];
  /** Whether each pair's sum is divided by the weight of the columns that count for that pair. */
  readonly averaged: boolean;
  /** Present if the sum only stands in for the distance: what it takes the squared differences of. */
  readonly form?: string;
}

/** The unweighted difference between two rows in one column, or NaN if the column does not count for them. */
export function difference({ kind, cells }: ColumnTerm, first: number, second: number): number {
  const gap = Math.abs(cells[first] - cells[second]);
  if (kind === 'interval') return gap;
  if (kind === 'squared') return gap * gap;
  return kind === 'asymmetric' && cells[first] + cells[second] === 0 ? Number.NaN : Math.sign(gap);
}

function nominalTerm(column: Column): ColumnTerm {
  const cells = new Float64Array(toCategorical(column).codes).map((code) => (code < 0 ? Number.NaN : code));
  return { column: column.name, kind: 'nominal', cells, weight: 1 };
}

/** A term of the given kind for each column of numbers, and a mismatch for each column of categories. */
export function numericTerms({ columns }: Table, kind: 'interval' | 'squared'): ColumnTerm[] {
  return columns.map((column) =>
    column.kind === 'numeric'
      ? { column: column.name, kind, cells: column.values, weight: 1 }
      : nominalTerm(column),
  );
}

function gowerTerms(table: Table, options: GowerOptions, fitted: number): ColumnTerm[] {
  const { columns } = fitted < table.size ? selectRows(table, indexRange(0, fitted)) : table;
  return readRoles(columns, options).map((role, at) => {
    const column = table.columns[at];
    if (role.weight === 0) return { ...nominalTerm(column), weight: 0 };
    const { kind, encode } = fitScale(columns[at], role);
    return { column: column.name, kind, cells: encode(column), weight: role.weight };
  });
}

/**
 * A built-in distance as a sum over the table's columns, or undefined if it is no such sum.
 * Ranges and ranks are learnt from the first `fitted` rows.
 */
export function columnSum(
  { name, options = {} }: Method,
  table: Table,
  fitted = table.size,
): ColumnSum | undefined {
  const formula = name === 'ml-distance' ? options.name : name;
  if (formula === 'manhattan') return { terms: numericTerms(table, 'interval'), averaged: false };
  if (formula === 'squaredEuclidean') return { terms: numericTerms(table, 'squared'), averaged: false };
  if (name === 'gower') return { terms: gowerTerms(table, options as GowerOptions, fitted), averaged: true };
  if (name === 'smd' && !options.sqrt) return { terms: table.columns.map(nominalTerm), averaged: true };
  return undefined;
}
