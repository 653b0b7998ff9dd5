import { ClustercertError, type NumericColumn, quote, rowId, type Table } from '@clustercert/core';
import { methodOption, option } from '@clustercert/core/internal';

/** Refuses negative numbers, for a method that reads its cells as amounts. */
export function requireAmounts(table: Table, method: string): void {
  for (const column of table.columns) {
    if (column.kind !== 'numeric') continue;
    const row = column.values.findIndex((value) => value < 0);
    if (row < 0) continue;
    throw new ClustercertError(
      'invalid-data',
      `${method} needs amounts of 0 or more, but row ${quote(rowId(table, row))}, column ${quote(column.name)} is ${column.values[row]}. Give the raw amounts, without ${option('scale')} or ${option('reduce')}, or use ${methodOption('dissimilarity', 'manhattan')}.`,
    );
  }
}

/** How far from 1 a row of proportions may add up, having been printed to a few places. */
const PRINTED_ROUNDING = 0.005;

/** A numeric table with the rounding taken out of each row's total of 1. Any other total is refused. */
export function asProportions(table: Table, method: string): Table {
  const columns = table.columns as NumericColumn[];
  const totals = new Float64Array(table.size).map((_, row) =>
    columns.reduce((sum, { values }) => sum + values[row], 0),
  );
  const row = totals.findIndex((total) => Math.abs(total - 1) > PRINTED_ROUNDING);
  if (row >= 0) {
    throw new ClustercertError(
      'invalid-data',
      `${method} needs rows that add up to 1, but row ${quote(rowId(table, row))} adds up to ${Number(totals[row].toPrecision(6))}. Divide each row by its total.`,
    );
  }
  return {
    ...table,
    columns: columns.map((column) => ({
      ...column,
      values: column.values.map((value, at) => value / totals[at]),
    })),
  };
}
