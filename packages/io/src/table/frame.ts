import { type ClustercertError, counted } from '@clustercert/core';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { commonWidth, extent, filled, type HeldRow, type Row } from '../rows/row.js';
import { hasWordOverNumbers } from './header.js';

const MOST_TITLE_ROWS = 100;

/** Where a table stands among a file's rows. */
export interface Frame {
  readonly width: number;
  /** The header's cells, with '' for a corner that was left out. */
  readonly header?: readonly string[];
  /** The position in the sample of the first row of data. */
  readonly start: number;
}

type HeaderTest = (top: HeldRow, body: readonly HeldRow[]) => boolean;

export function raggedRow(row: Row, width: number, reading: Reading): ClustercertError {
  const repair =
    row.width > width
      ? 'Put quotes round a cell that holds the delimiter, or check --delimiter.'
      : 'Write a missing cell as NA, or leave out notes with --skip-rows or --skip-footer.';
  const cells = counted(row.width > width ? extent(row) : row.width, 'cell');
  return reading.error(
    'invalid-data',
    `the row has ${cells}, but the table has ${counted(width, 'column')}. ${repair}`,
    row.line,
  );
}

/** The usual width of the rows, less the columns at the end that are blank throughout. */
export function tableWidth(sample: readonly HeldRow[]): number {
  const wide = sample.filter((row) => row.width > 1 && !isComment(row));
  const rows = wide.length > 1 || sample.length === 2 ? wide : sample;
  const width = commonWidth((rows.length > 0 ? rows : sample).map((row) => row.width));
  return Math.max(...sample.map((row) => (extent(row) <= width ? extent(row) : 1)));
}

function isComment(row: HeldRow): boolean {
  return row.text(0).startsWith('#');
}

/** Whether a row could be the first of a table, rather than a title or a note above it. */
function couldStart(sample: readonly HeldRow[], at: number, width: number, reading: Reading): boolean {
  const [row, next] = [sample[at], sample[at + 1]];
  if (row.width < width || extent(row) > width) return false;
  const cells = filled(row);
  if (next === undefined || looksNumeric(cells[0])) return true;
  const [sparse, remark] = [cells.length < width && row.text(0) !== '', /^#\s/.test(cells[0])];
  if (cells.length === 1 && width > 2) return false;
  if (!sparse && !remark && width > 1) return true;
  const namesFollow = filled(next).length >= cells.length && !filled(next).some(looksNumeric);
  return !(namesFollow && hasWordOverNumbers(next, sample.slice(at + 2), reading));
}

/** Refuses to pass over a row that looks like part of the table. */
function requireTitle(row: HeldRow, width: number, headed: boolean, grid: Grid, reading: Reading): void {
  const cells = filled(row);
  if (isComment(row)) return;
  if (row === grid.sample[0] && cells.length === 1 && /^\d+$/.test(cells[0]) && !headed) {
    throw reading.error(
      'ambiguous-input',
      'a count stands alone, as in a PHYLIP matrix. Give --input distances, or pass over it with --skip-rows.',
      row.line,
    );
  }
  if (headed || (cells.length === 1 && row.width === 1 && !looksNumeric(cells[0]))) return;
  if (grid.delimiter === ' ' && !cells.some(looksNumeric) && Math.abs(cells.length - width) > 2) return;
  throw raggedRow(row, width, reading);
}

/** Finds the title, the header and the first row of data. `isHeader` is asked only if nothing settles it. */
export function findFrame(grid: Grid, isHeader: HeaderTest, reading: Reading): Frame {
  const { sample } = grid;
  if (grid.header !== undefined) {
    const { width, cells } = sample[0];
    const headed = grid.header || reading.options.header === true;
    return { width, header: headed ? cells : undefined, start: headed ? 1 : 0 };
  }
  const { header: given, skipRows } = reading.options;
  const width = tableWidth(sample);
  const search = sample.slice(0, skipRows === undefined ? MOST_TITLE_ROWS : 0);
  let first = search.findIndex((_, at) => couldStart(sample, at, width, reading));
  if (first < 0) first = sample.length > 1 && sample[0].width === width - 1 ? 1 : 0;
  const [above, top, body] = [sample[first - 1], sample[first], sample.slice(first + 1)];

  let header: readonly string[] | undefined;
  let [titles, start] = [first, first];
  if (above && given !== false && (skipRows === 0 || !hasWordOverNumbers(top, body, reading))) {
    const rowNames = sample.slice(first).map((row) => row.text(0));
    const short = above.width === width - 1 && (width > 2 || !/\s/.test(above.text(0)) || given === true);
    // R leaves out the corner above its row names, and NumPy writes its header as a comment.
    if (short && !isComment(above) && new Set(rowNames).size === rowNames.length)
      header = ['', ...above.cells];
    else if (above.text(0) === '#' && above.width === width + 1) header = above.cells.slice(1);
    if (header?.slice(1).every(looksNumeric) && rowNames.some((name) => /^-?\d*[.,]\d+$/.test(name)))
      header = undefined;
    if (header) titles--;
  }
  if (!header && (given ?? isHeader(top, body))) {
    if (top.width < width || extent(top) > width) throw raggedRow(top, width, reading);
    header = top.cells.slice(0, width).map((cell, at) => (at === 0 ? cell.replace(/^#\s+/, '') : cell));
    // QIIME 2 puts a row of types below the header.
    start += body[0]?.text(0).startsWith('#q2:') ? 2 : 1;
  }
  // With no header below it, a full row that is mostly blank is data.
  while (!header && titles > 0 && sample[titles - 1].width === top.width && !isComment(sample[titles - 1]))
    start = --titles;
  for (const row of sample.slice(0, titles)) requireTitle(row, width, header !== undefined, grid, reading);
  if (titles > 0) reading.decide(`${counted(titles, reading.unit)} above the table passed over`);
  return { width, header, start };
}

/** The columns' names. One that has none is called after its position: V1, V2 and so on. */
export function columnNames({ width, header }: Frame): string[] {
  return Array.from({ length: width }, (_, at) => header?.[at] || `V${at + 1}`);
}
