import { ClustercertError, quote, rowId, type Table } from '@clustercert/core';

/** Refuses negative numbers, for a method that reads its cells as amounts. */
export function requireAmounts(table: Table, method: string): void {
  for (const column of table.columns) {
    if (column.kind !== 'numeric') continue;
    const row = column.values.findIndex((value) => value < 0);
    if (row < 0) continue;
    throw new ClustercertError(
      'invalid-data',
      `${method} needs amounts of 0 or more, but row ${quote(rowId(table, row))}, column ${quote(column.name)} is ${column.values[row]}. Give the raw amounts, without --scale or --reduce, or use --distance manhattan.`,
    );
  }
}
