import {
  ClustercertError,
  type Column,
  type Context,
  counted,
  isMissing,
  type OptionDeclarations,
  quote,
  rowId,
  type Table,
} from '@clustercert/core';
import { methodOption, option } from '@clustercert/core/internal';
import { type Eigenpair, leadingEigenpairs, type Operator } from './algebra/eigenpairs.js';

export const DIMENSIONS = {
  dimensions: { type: 'integer', min: 1, default: 2, description: 'How many axes to keep' },
} as const satisfies OptionDeclarations;

/** Core refuses missing cells first; this guards those who call `fit` themselves. */
export function requireComplete(method: string, table: Table, column: Column): void {
  for (let row = 0; row < table.size; row++) {
    if (!isMissing(column, row)) continue;
    throw new ClustercertError(
      'missing-values',
      `${method} needs every cell, but row ${quote(rowId(table, row))} has none in column ${quote(column.name)}. Leave such rows out with ${option('missing', 'skip')}.`,
    );
  }
}

/** Exactly `dimensions` axes of a covariance operator, or an error that says how many there are. */
export async function requireAxes(
  method: string,
  operator: Operator,
  dimensions: number,
  context: Context,
): Promise<Eigenpair[]> {
  if (!Number.isFinite(operator.trace)) {
    throw new ClustercertError(
      'invalid-data',
      `${method} needs a finite variance, but the squares of these values overflow. Give them in larger units.`,
    );
  }
  const axes = await leadingEigenpairs(operator, dimensions, context);
  if (axes.length === dimensions) return axes;
  if (axes.length === 0) {
    throw new ClustercertError(
      'invalid-data',
      `${method} needs rows that differ, but no column varies measurably. Choose other columns with ${option('columns')}, or use ${option('scale', true)} if their values are minute.`,
    );
  }
  const otherwise =
    method === 'pca' ? `, or ${option('scale', true)} if one column's units dwarf the rest` : '';
  throw new ClustercertError(
    'invalid-option',
    `${method} was asked for ${dimensions} dimensions, but the data vary in only ${counted(axes.length, 'direction')}. Use ${methodOption('reduce', method, { dimensions: axes.length })}${otherwise}.`,
  );
}
