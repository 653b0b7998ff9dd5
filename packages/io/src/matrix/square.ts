import { counted, quote } from '@clustercert/core';
import { Notation } from '../numbers/notation.js';
import { looksNumeric, looseNumber } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { detach, extent, type HeldRow } from '../rows/row.js';
import { isRagged, raggedRow, tableWidth } from '../rows/width.js';
import { isWord } from '../table/header.js';
import { numberAt } from './cell.js';
import { MatrixRows, type ReadMatrix } from './rows.js';

/** Whether a header stands above the numbers, and whether ids stand to their left. */
interface Margins {
  readonly header: boolean;
  readonly ids: boolean;
}

/** Whether the first few cells inside these margins are symmetric about an even diagonal. */
function fits(rows: readonly HeldRow[], { header, ids }: Margins): boolean {
  const block = rows.slice(Number(header), 8).map((row) => row.cells.slice(Number(ids), 9).map(looseNumber));
  const differ = (a: number, b: number): boolean => Math.abs(a - b) > 1e-5 * Math.max(1, Math.abs(a));
  return block.every(
    (cells, i) => !differ(cells[i], block[0][0]) && block.every((other, j) => !differ(cells[j], other[i])),
  );
}

function findMargins(rows: readonly HeldRow[], width: number, grid: Grid, reading: Reading): Margins {
  const [top, next = top] = rows;
  const { header = grid.header, id } = reading.options;
  if (grid.header === false && !isWord(top.text(0), reading)) return { header: header === true, ids: false };
  const names = top.cells.slice(1, width);
  const cornered =
    !looksNumeric(top.text(0)) && rows.slice(1, width).every((row, at) => row.text(0) === names[at]);
  const blankCorner = top.text(0) === '' && next.text(1) !== '' && !names.includes('');
  const short = top.width === width - 1;
  const headed =
    header ?? (cornered || blankCorner || short || names.some((name) => isWord(name, reading)) || undefined);
  const named = rows.slice(1).some((row) => isWord(row.text(0), reading));
  const ids = id === false ? false : named || (headed && (cornered || blankCorner || short)) || undefined;
  const choices = [false, true]
    .flatMap((top) => [false, true].map((left) => ({ header: top, ids: left })))
    .filter((choice) => choice.header === (headed ?? choice.header) && choice.ids === (ids ?? choice.ids));
  const square = (choice: Margins): boolean =>
    !grid.complete || rows.length - Number(choice.header) === width - Number(choice.ids);
  // Numeric margins show only in how the rest fits. A number in the corner is a cell, however faulty.
  const plausible = choices.filter(
    (choice) => square(choice) && !(choice.header && choice.ids && looksNumeric(top.text(0)) && !short),
  );
  return plausible.find((choice) => fits(rows, choice)) ?? choices[0];
}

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
  // A triangle's last cells may be blank in every row of the sample.
  const width = grid.complete
    ? tableWidth(rows)
    : Math.max(
        tableWidth(rows),
        extent(rows[0]),
        ...rows.map((row) => (extent(row) < row.width - 1 ? row.width : 0)),
      );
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
      `a matrix must be square, but this has ${counted(size, 'column')} of numbers and ${count}. Check --input, --header and --layout (condensed, phylip or pairs).`,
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
