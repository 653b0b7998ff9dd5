import { ClustercertError, quoteList, rowId, type Table } from '@clustercert/core';

/** Refuses the given rows by name, if there are any. They break the `rule` by being `fault`. */
export function refuseRows(
  table: Table,
  rows: number[],
  rule: string,
  fault: string,
  alternative: string,
): void {
  if (rows.length === 0) return;
  const [noun, verb, pronoun] = rows.length === 1 ? ['row', 'is', 'it'] : ['rows', 'are', 'them'];
  const ids = quoteList(rows.map((row) => rowId(table, row)));
  throw new ClustercertError(
    'invalid-data',
    `${rule}, but ${noun} ${ids} ${verb} ${fault}. Remove ${pronoun}, or use ${alternative}.`,
  );
}
