import { counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Notation } from '../numbers/notation.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { detach } from '../rows/row.js';
import { isRagged, raggedRow } from '../rows/width.js';
import { numberAt } from './cell.js';
import { findMargins, squareWidth } from './margins.js';
import { MatrixRows, type ReadMatrix } from './rows.js';

function requireSameOrder(names: readonly string[], ids: readonly string[], reading: Reading): void {
  const at = ids.findIndex((id, position) => id !== names[position]);
  const known = new Set(ids);
  if (at < 0 || !names.every((name) => known.has(name))) return;
  throw reading.error(
    'invalid-data',
    `rows and columns must be in one order, but row ${at + 1} is ${quote(ids[at])} and column ${at + 1} is ${quote(names[at])}. Sort both alike.`,
  );
}

/** A square matrix, with ids above it, beside it, both or neither. One triangle may be left blank. */
export async function readSquare(grid: Grid, first: number, reading: Reading): Promise<ReadMatrix> {
  const rows = grid.sample.slice(first);
  const width = squareWidth(rows, grid.complete);
  const margins = findMargins(rows, width, grid, reading);
  const [start, left] = [first + Number(margins.header), Number(margins.ids)];
  const size = width - left;
  const names = margins.header ? rows[0].cells.slice(0, width).slice(-size) : undefined;
  if (names && names.length < size) throw raggedRow(rows[0], width, reading);
  const notation = new Notation(
    grid.sample.slice(start),
    (column) => column >= left,
    grid.delimiter,
    reading,
  );
  const matrix = new MatrixRows(size, reading);
  const ids: string[] = [];
  const values = new Float64Array(size);
  const notSquare = (count: string): Error =>
    reading.error(
      'invalid-data',
      `a matrix must be square, but this has ${counted(size, 'column')} of numbers and ${count}. Check ${option('input')}, ${option('header')} and ${option('layout')} (condensed, phylip or pairs).`,
    );
  await grid.visit(start, notation.decimal, (row) => {
    if (isRagged(row, width)) throw raggedRow(row, width, reading);
    if (matrix.count === size) throw notSquare('more rows');
    if (margins.ids) ids.push(detach(row.text(0)));
    for (let column = 0; column < size; column++) values[column] = numberAt(row, left + column, notation);
    matrix.add(values);
  });
  if (matrix.count < size) throw notSquare(counted(matrix.count, 'row'));
  if (names && margins.ids) requireSameOrder(names, ids, reading);
  return { triangle: matrix.finish(), ids: margins.ids ? ids : names };
}
