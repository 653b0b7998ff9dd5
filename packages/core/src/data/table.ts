import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import { quote } from '../base/phrases.js';
import { createMatrix, type Matrix } from './matrix.js';

/** Numbers. NaN marks a missing cell. */
export interface NumericColumn {
  readonly kind: 'numeric';
  readonly name: string;
  readonly values: Float64Array;
}

/** Categories. Each code is a position in `levels`; −1 marks a missing cell. */
export interface CategoricalColumn {
  readonly kind: 'categorical';
  readonly name: string;
  readonly levels: readonly string[];
  readonly codes: Int32Array;
}

/** One column of a table. */
export type Column = NumericColumn | CategoricalColumn;

/** A data set held by column, with one row per individual. */
export interface Table {
  readonly size: number;
  /** The features. */
  readonly columns: readonly Column[];
  /** Without these, ids count from "1". */
  readonly ids?: readonly string[];
  /** Columns that are no features, carried for a dissimilarity that names them, such as an outcome. */
  readonly auxiliary?: readonly Column[];
}

/** The id of a row of a table, or of an individual in a set of distances. */
export function rowId(source: { readonly ids?: readonly string[] }, row: number): string {
  return source.ids?.[row] ?? String(row + 1);
}

/** Whether a cell is blank. */
export function isMissing(column: Column, row: number): boolean {
  return column.kind === 'numeric' ? Number.isNaN(column.values[row]) : column.codes[row] < 0;
}

/** Codes values by first appearance. Null, undefined, NaN and '' are missing. */
export function categorize(name: string, cells: ArrayLike<unknown>): CategoricalColumn {
  const codeOfLevel = new Map<string, number>();
  const codeOfCell = new Map<unknown, number>([null, undefined, Number.NaN, ''].map((cell) => [cell, -1]));
  const codes = new Int32Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    let code = codeOfCell.get(cells[row]);
    if (code === undefined) {
      const level = String(cells[row]);
      code = codeOfLevel.get(level) ?? codeOfLevel.size;
      codeOfLevel.set(level, code);
      codeOfCell.set(cells[row], code);
    }
    codes[row] = code;
  }
  return { kind: 'categorical', name, levels: [...codeOfLevel.keys()], codes };
}

/** The column with each distinct value as a category. */
export function toCategorical(column: Column): CategoricalColumn {
  return column.kind === 'categorical' ? column : categorize(column.name, column.values);
}

/** A numeric table as a matrix with one row per individual. */
export function toMatrix(table: Table): Matrix {
  const width = table.columns.length;
  const matrix = createMatrix(table.size, width);
  for (const [at, column] of table.columns.entries()) {
    if (column.kind !== 'numeric') {
      throw new ClustercertError(
        'invalid-data',
        `Coordinates must be numbers, but column ${quote(column.name)} holds categories. Leave it out with ${option('exclude')}, or choose a method that works on distances.`,
      );
    }
    for (let row = 0; row < table.size; row++) matrix.values[row * width + at] = column.values[row];
  }
  return matrix;
}

/** The given rows, under their own ids. Levels stay, even those that no row keeps. */
export function selectRows(table: Table, rows: Int32Array): Table {
  const select = (column: Column): Column => {
    if (column.kind === 'categorical') return { ...column, codes: rows.map((row) => column.codes[row]) };
    const values = new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) values[at] = column.values[rows[at]];
    return { ...column, values };
  };
  return {
    size: rows.length,
    columns: table.columns.map(select),
    ids: Array.from(rows, (row) => rowId(table, row)),
    auxiliary: table.auxiliary?.map(select),
  };
}

/** The rows of `first`, then those of `second`, whose columns match and whose levels extend the first's. */
export function stackRows(first: Table, second: Table): Table {
  const size = first.size + second.size;
  const stack = <T extends Float64Array | Int32Array>(into: T, top: T, bottom: T): T => {
    into.set(top);
    into.set(bottom, first.size);
    return into;
  };
  const columns = second.columns.map((bottom, at): Column => {
    const top = first.columns[at];
    return bottom.kind === 'numeric'
      ? { ...bottom, values: stack(new Float64Array(size), (top as NumericColumn).values, bottom.values) }
      : { ...bottom, codes: stack(new Int32Array(size), (top as CategoricalColumn).codes, bottom.codes) };
  });
  const ids = [first, second].flatMap((part) =>
    Array.from({ length: part.size }, (_, row) => rowId(part, row)),
  );
  return { size, columns, ids };
}
