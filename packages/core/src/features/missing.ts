import { type Column, rowId, type Table } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import { counted, quote } from '../phrases.js';

export const BLANK_LEVEL = '(missing)';

/** For each row, the position of its first column with a missing cell, or −1. */
export function firstMissing({ size, columns }: Table): Int32Array {
  const first = new Int32Array(size).fill(-1);
  for (let at = columns.length - 1; at >= 0; at--) {
    const column = columns[at];
    if (column.kind === 'numeric') {
      for (let row = 0; row < size; row++) if (Number.isNaN(column.values[row])) first[row] = at;
    } else for (let row = 0; row < size; row++) if (column.codes[row] < 0) first[row] = at;
  }
  return first;
}

/** The column with a blank as one more category. Numbers have no such place, and stay as they are. */
export function blankAsLevel(column: Column): Column {
  if (column.kind === 'numeric' || !column.codes.includes(-1)) return column;
  const levels = column.levels.includes(BLANK_LEVEL) ? column.levels : [...column.levels, BLANK_LEVEL];
  const blank = levels.indexOf(BLANK_LEVEL);
  return { ...column, levels, codes: column.codes.map((code) => (code < 0 ? blank : code)) };
}

/** Refuses a table with missing cells on behalf of the method called `name`. */
export function requireComplete(table: Table, name: string): void {
  const first = firstMissing(table);
  const row = first.findIndex((column) => column >= 0);
  if (row < 0) return;
  const column = table.columns[first[row]];
  const count = first.reduce((sum, at) => sum + (at >= 0 ? 1 : 0), 0);
  const level = column.kind === 'categorical' ? ', or --missing level to make a blank one more category' : '';
  throw new ClustercertError(
    'missing-values',
    `${name} needs complete rows, but row ${quote(rowId(table, row))} has no value in column ${quote(column.name)} (${counted(count, 'incomplete row')} in all). Use --missing skip to leave such rows out${level}.`,
  );
}
