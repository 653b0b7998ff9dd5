import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import { counted, quote } from '../base/phrases.js';
import { type CategoricalColumn, type Column, rowId, type Table } from './table.js';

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

export function countMissing({ columns }: Table): number {
  let count = 0;
  for (const column of columns) {
    if (column.kind === 'numeric') {
      for (let row = 0; row < column.values.length; row++) if (Number.isNaN(column.values[row])) count++;
    } else for (let row = 0; row < column.codes.length; row++) if (column.codes[row] < 0) count++;
  }
  return count;
}

function blankAs(column: CategoricalColumn, level: string): Column {
  if (!column.codes.includes(-1)) return column;
  const levels = column.levels.includes(level) ? column.levels : [...column.levels, level];
  const blank = levels.indexOf(level);
  return { ...column, levels, codes: column.codes.map((code) => (code < 0 ? blank : code)) };
}

/** The column with a blank as one more category. Numbers have no such place, and stay as they are. */
export function blankAsLevel(column: Column): Column {
  return column.kind === 'numeric' ? column : blankAs(column, BLANK_LEVEL);
}

/** The column with a blank as 0 or, among categories, as the one that means absent. */
export function blankAsZero(column: Column): Column {
  if (column.kind === 'numeric') return { ...column, values: column.values.map((value) => value || 0) };
  return blankAs(column, column.levels.find((level) => /^(0|no|false)$/i.test(level)) ?? '(not ticked)');
}

/** Refuses a table with missing cells on behalf of the method called `name`. */
export function requireComplete(table: Table, name: string): void {
  const first = firstMissing(table);
  const row = first.findIndex((column) => column >= 0);
  if (row < 0) return;
  const column = table.columns[first[row]];
  const count = first.reduce((sum, at) => sum + (at >= 0 ? 1 : 0), 0);
  const level =
    column.kind === 'categorical'
      ? `, or ${option('missing', 'level')} to make a blank one more category`
      : '';
  throw new ClustercertError(
    'missing-values',
    `${name} needs complete rows, but row ${quote(rowId(table, row))} has no value in column ${quote(column.name)} (${counted(count, 'incomplete row')} in all). Use ${option('missing', 'skip')} to leave such rows out${level}. If a blank means 0 or none, use ${option('missing', 'zero')}.`,
  );
}
