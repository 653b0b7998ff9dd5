import { ClustercertError } from '../base/errors.js';
import { counted, quote } from '../base/phrases.js';
import { type Column, categorize, rowId, type Table } from './table.js';

/** One value in a row. Null, undefined, NaN and '' are missing. */
export type Cell = number | string | boolean | null | undefined;

/** Individuals as arrays, as records, or as a Table. Columns of arrays are named V1, V2 and so on. */
export type Rows = readonly ArrayLike<Cell>[] | readonly object[] | Table;

function invalid(message: string): ClustercertError {
  return new ClustercertError('invalid-data', message);
}

function toColumn(name: string, cells: unknown[]): Column {
  const odd = cells.findIndex((cell) => cell != null && !/^(number|string|boolean)$/.test(typeof cell));
  if (odd >= 0) {
    throw invalid(
      `Row ${odd + 1}, column ${quote(name)} is not a number, a string or a boolean. Convert it, or leave the column out.`,
    );
  }
  const text = cells.findIndex((cell) => cell != null && cell !== '' && typeof cell !== 'number');
  if (text < 0) {
    const values = new Float64Array(cells.map((cell) => (typeof cell === 'number' ? cell : Number.NaN)));
    return { kind: 'numeric', name, values };
  }
  if (cells.some((cell) => typeof cell === 'number' && !Number.isNaN(cell))) {
    throw invalid(
      `Column ${quote(name)} holds numbers, but row ${text + 1} has ${quote(String(cells[text]))}. Fix that cell, or pass the whole column as strings to make it categorical.`,
    );
  }
  return categorize(name, cells);
}

export function isList(row: unknown): row is ArrayLike<unknown> {
  return Array.isArray(row) || ArrayBuffer.isView(row);
}

function fromArray(rows: readonly unknown[]): Table {
  const lists = isList(rows[0]);
  const odd = rows.findIndex((row) => typeof row !== 'object' || row === null || isList(row) !== lists);
  if (odd >= 0) {
    throw invalid(
      `Rows must be all arrays or all records, but row ${odd + 1} is not. Write a single value as [value].`,
    );
  }
  if (lists) {
    const arrays = rows as ArrayLike<unknown>[];
    const width = arrays[0].length;
    const ragged = arrays.findIndex((row) => row.length !== width);
    if (ragged >= 0) {
      throw invalid(
        `Row ${ragged + 1} has ${counted(arrays[ragged].length, 'value')}, but row 1 has ${width}. Write a missing cell as null.`,
      );
    }
    const cells = (at: number): unknown[] => arrays.map((row) => row[at]);
    return {
      size: rows.length,
      columns: Array.from({ length: width }, (_, at) => toColumn(`V${at + 1}`, cells(at))),
    };
  }
  const records = rows as Record<string, unknown>[];
  const names = new Set<string>();
  for (const record of records) for (const name of Object.keys(record)) names.add(name);
  const cells = (name: string): unknown[] =>
    records.map((row) => (Object.hasOwn(row, name) ? row[name] : null));
  return { size: rows.length, columns: [...names].map((name) => toColumn(name, cells(name))) };
}

function checkColumn(table: Table, column: Column): void {
  const cells = column.kind === 'numeric' ? column.values : column.codes;
  if (!ArrayBuffer.isView(cells) || cells.BYTES_PER_ELEMENT !== (column.kind === 'numeric' ? 8 : 4)) {
    throw invalid(
      `Column ${quote(column.name)} must hold a Float64Array of values or an Int32Array of codes. Convert it, or pass rows.`,
    );
  }
  const { length } = cells;
  if (length !== table.size) {
    throw invalid(
      `Column ${quote(column.name)} has ${counted(length, 'cell')}, but the table has ${counted(table.size, 'row')}.`,
    );
  }
  if (column.kind !== 'numeric') return;
  for (let row = 0; row < length; row++) {
    if (Math.abs(column.values[row]) !== Number.POSITIVE_INFINITY) continue;
    throw invalid(
      `Row ${quote(rowId(table, row))}, column ${quote(column.name)} is infinite. Give a finite number or leave the cell blank.`,
    );
  }
}

/** Checks rows and holds them by column. A Table comes back as it is. */
export function toTable(rows: Rows): Table {
  const table = Array.isArray(rows) ? fromArray(rows) : (rows as Table);
  if (!Array.isArray(table?.columns)) {
    throw invalid('The data must be an array of arrays, an array of records, or a Table.');
  }
  const names = new Set<string>();
  for (const column of table.columns) {
    if (names.has(column.name)) throw invalid(`Two columns are named ${quote(column.name)}. Rename one.`);
    names.add(column.name);
    checkColumn(table, column);
  }
  return table;
}
