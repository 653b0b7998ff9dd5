import { type Column, quote } from '@clustercert/core';
import { groupNames } from '../labels/groups.js';
import type { ColumnDescription, Dataset, TableDescription } from '../options.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import type { TextCells } from './cells.js';
import { type Gathered, gather } from './gather.js';
import { findIdColumn, rowNameColumns, toIds } from './ids.js';
import { typeColumn } from './kinds.js';
import { repeatedName } from './names.js';
import { isUnclaimed, isWanted } from './roles.js';
import { refuseMatrix, warnOfAllocations, warnOfOddFeature } from './suspicions.js';
import { refuseTotals } from './totals.js';

/** The positions of the columns that go into the table, in the table's order. */
function wantedColumns(gathered: Gathered, idColumn: number | undefined): number[] {
  const { names, roles } = gathered;
  const rowNames = rowNameColumns(gathered);
  const order = new Set([...(roles.chosen ?? names.keys()), ...roles.auxiliary]);
  return [...order].filter((at) => isWanted(roles, at) && at !== idColumn && !rowNames.includes(at));
}

function buildColumns(gathered: Gathered, idColumn: number | undefined, reading: Reading): Column[] {
  const { names, header, roles } = gathered;
  const columns = new Map<string, Column>();
  for (const at of wantedColumns(gathered, idColumn)) {
    const { kind, column, problem } = typeColumn(gathered, at, reading);
    if (!column) throw problem;
    if (kind === 'empty' && isUnclaimed(roles, at)) {
      if (header?.[at]) reading.warn(`column ${quote(names[at])} has no values, and was left out.`);
      continue;
    }
    if (columns.has(column.name)) throw repeatedName(column.name, reading);
    warnOfOddFeature(column, !isUnclaimed(roles, at), reading);
    columns.set(column.name, column);
  }
  if (columns.size > 0) return [...columns.values()];
  throw reading.error(
    'invalid-data',
    'no column is left as a feature, since ids, labels and true groups never are. Check --columns, --exclude and --delimiter.',
  );
}

export async function readTable(grid: Grid, reading: Reading): Promise<Dataset> {
  const guessed = reading.options.input === undefined;
  if (grid.vector && guessed) {
    throw reading.error(
      'ambiguous-input',
      'the array has one dimension. Give --input distances for a condensed matrix, --input table for one feature, or pass labels with --labels-file.',
    );
  }
  const gathered = await gather(grid, false, reading);
  const { size, names, cells, roles } = gathered;
  const idColumn = findIdColumn(gathered, reading);
  const columns = buildColumns(gathered, idColumn, reading);
  refuseTotals(gathered, { size, columns }, reading);
  if (guessed && !roles.chosen) refuseMatrix({ size, columns }, reading);
  if (guessed) warnOfAllocations(reading);
  const groups = (at: number): (string | null)[] => groupNames((cells[at] as TextCells).texts(), reading);
  return {
    input: 'table',
    data: {
      size,
      columns,
      ...(idColumn !== undefined && { ids: toIds(names[idColumn], cells[idColumn] as TextCells, reading) }),
    },
    ...(roles.labels !== undefined && { labels: groups(roles.labels) }),
    ...(roles.truth !== undefined && { truth: groups(roles.truth) }),
    ...(grid.embedding && { embedding: grid.embedding }),
    ...reading.notes,
  };
}

export async function describeTable(grid: Grid, reading: Reading): Promise<TableDescription> {
  const gathered = await gather(grid, true, reading);
  const { size, names, roles } = gathered;
  const idColumn = findIdColumn(gathered, reading);
  const wanted = new Set(wantedColumns(gathered, idColumn));
  const columns = names.map((name, at): ColumnDescription => {
    const { kind, problem } = typeColumn(gathered, at, reading);
    if (at === idColumn) return { name, kind: 'text', role: 'id' };
    if (at === roles.labels || at === roles.truth)
      return { name, kind, role: at === roles.labels ? 'labels' : 'truth' };
    if (problem) return { name, kind, role: 'excluded', problem: problem.message };
    return { name, kind, role: wanted.has(at) && kind !== 'empty' ? 'feature' : 'excluded' };
  });
  return { size, columns, ...reading.notes };
}
