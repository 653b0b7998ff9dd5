import { looksNumeric, looseNumber } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { extent, type HeldRow } from '../rows/row.js';
import { tableWidth } from '../rows/width.js';
import { isWord } from '../table/header.js';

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

/** Words settle a margin where there are any. Undefined, below, means that they do not. */
export function findMargins(rows: readonly HeldRow[], width: number, grid: Grid, reading: Reading): Margins {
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

/** A square's width with its margin. A lower triangle's last cells are blank in every row of a sample. */
export function squareWidth(rows: readonly HeldRow[], complete: boolean): number {
  const triangular = complete || extent(rows[0]) > 2 ? [] : rows.filter((row) => extent(row) < row.width - 1);
  return Math.max(tableWidth(rows), ...triangular.map((row) => row.width));
}
