import type { Context } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import { quote, quoteList } from '../base/phrases.js';
import { BLANK_LEVEL } from './missing.js';
import { type CategoricalColumn, type Column, rowId, type Table, toCategorical } from './table.js';

/** The table's columns with these names, in this order. */
export function columnsByName(table: Table, names: readonly string[], noun: string): Column[] {
  const byName = new Map(table.columns.map((column) => [column.name, column]));
  const absent = names.filter((name) => !byName.has(name));
  if (absent.length === 0) return names.map((name) => byName.get(name) as Column);
  throw new ClustercertError(
    'unknown-column',
    `The model needs a column for each ${noun}, but the new rows lack ${quoteList(absent)}. Columns are matched by name: add or rename them.`,
  );
}

/** Finds a level among the old ones. Where those were all numbers, 1.0 finds 1. */
function levelFinder(old: CategoricalColumn): (level: string) => number | undefined {
  const codes = new Map(old.levels.map((level, code) => [level, code]));
  const numbers = old.levels.every((level) => level === BLANK_LEVEL || String(Number(level)) === level);
  return (level) => codes.get(level) ?? (numbers ? codes.get(String(Number(level))) : undefined);
}

function alignLevels(
  table: Table,
  column: Column,
  old: CategoricalColumn,
  allowUnseen: boolean,
  context: Context,
): Column {
  const { name, levels: given, codes } = toCategorical(column);
  const find = levelFinder(old);
  const levels = [...old.levels];
  const recoded = new Map<number, number>([[-1, -1]]);
  for (const [row, code] of codes.entries()) {
    if (recoded.has(code)) continue;
    const known = find(given[code]);
    if (known === undefined && !allowUnseen) {
      throw new ClustercertError(
        'unseen-level',
        `Row ${quote(rowId(table, row))} has ${quote(given[code])} in column ${quote(name)}, but the model has seen only ${quoteList(old.levels)}. Fix the cell, or use ${option('allowUnseen', true)} to count it as unlike all of those.`,
      );
    }
    recoded.set(code, known ?? levels.push(given[code]) - 1);
  }
  if (levels.length > old.levels.length) {
    context.warn(
      `Column ${quote(name)} has categories that the model has not seen: ${quoteList(levels.slice(old.levels.length))}.`,
    );
  }
  return { kind: 'categorical', name, levels, codes: codes.map((code) => recoded.get(code) as number) };
}

/** New rows' columns, already in the old ones' order, given their kinds and level codes. */
export function alignColumns(table: Table, old: Table, allowUnseen: boolean, context: Context): Column[] {
  return table.columns.map((column, at) => {
    const original = old.columns[at];
    if (original.kind === 'categorical') return alignLevels(table, column, original, allowUnseen, context);
    if (column.kind === 'numeric') return column;
    throw new ClustercertError(
      'invalid-data',
      `The model has numbers in column ${quote(column.name)}, but the new rows have text there, such as ${quote(column.levels[0] ?? '')}. Fix those cells.`,
    );
  });
}
