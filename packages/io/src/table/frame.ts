import { counted } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { isFraction, isWhole, looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { ColumnFacts, Grid } from '../rows/grid.js';
import { extent, filled, type HeldRow } from '../rows/row.js';
import { isComment, isRagged, raggedRow, tableWidth } from '../rows/width.js';
import { hasKnownName, isSurelyHeader, isWord } from './header.js';
import { stackNames } from './stacked.js';

const MOST_TITLE_ROWS = 100;

/** Where a table stands among a file's rows. */
export interface Frame {
  readonly width: number;
  /** The header's cells, with '' for a corner that was left out. */
  readonly header?: readonly string[];
  /** The position in the sample of the first row of data. */
  readonly start: number;
  /** Whether the names were made from two rows. */
  readonly stacked?: boolean;
  /** What rows below the header declare. */
  readonly facts?: readonly ColumnFacts[];
}

type HeaderTest = (top: HeldRow, body: readonly HeldRow[]) => boolean;

/** Whether a row could be the first of a table, rather than a title or a note above it. */
function couldStart(sample: readonly HeldRow[], at: number, width: number, reading: Reading): boolean {
  const [row, next] = [sample[at], sample[at + 1]];
  if (isRagged(row, width)) return false;
  const cells = filled(row);
  if (next === undefined || cells.length === 0 || looksNumeric(cells[0])) return true;
  const [sparse, remark] = [cells.length < width && row.text(0) !== '', /^#(?:\s|$)/.test(cells[0])];
  if (cells.length === 1 && width > 2) return false;
  const outranked = hasKnownName(next, reading) && !hasKnownName(row, reading);
  if (!sparse && !remark && !outranked && width > 1) return true;
  const namesFollow = filled(next).length >= cells.length && !filled(next).some(looksNumeric);
  return !(namesFollow && isSurelyHeader(next, sample.slice(at + 2), reading));
}

/** A header of another width than its table: R leaves out the corner, and NumPy writes a comment. */
function unevenHeader(
  row: HeldRow,
  body: readonly HeldRow[],
  width: number,
  reading: Reading,
): string[] | undefined {
  const { header: given, skipRows } = reading.options;
  if (given === false || (skipRows === undefined && isSurelyHeader(body[0], body.slice(1), reading)))
    return undefined;
  if (row.text(0) === '#' && row.width === width + 1) return row.cells.slice(1);
  if (row.width !== width - 1 || isComment(row)) return undefined;
  const rowNames = body.map((below) => below.text(0));
  if (new Set(rowNames).size < rowNames.length || rowNames.some(isFraction)) return undefined;
  const usual = rowNames.every((name, at) => name === String(at + 1) || !looksNumeric(name));
  const title = width === 2 && /\s/.test(row.text(0));
  // A first row of data that lacks a cell has numbers where the rows below have them.
  const data = row.cells.some(looksNumeric) && !(usual && row.cells.every(looksNumeric));
  if (!given && (title || data)) return undefined;
  if (!usual) {
    reading.warn(
      'the header is one name short, so the first column was taken for row names. If a name is missing instead, add it.',
      row.line,
    );
  }
  return ['', ...row.cells];
}

/** Refuses to pass over a row that looks like part of the table. */
function requireTitle(row: HeldRow, width: number, headed: boolean, grid: Grid, reading: Reading): void {
  const cells = filled(row);
  if (isComment(row) || (headed && !(cells.length > 2 && cells.slice(1).every(looksNumeric)))) return;
  if (row.width === 1 && !looksNumeric(row.text(0))) return;
  if (grid.delimiter === ' ' && !cells.some(looksNumeric) && Math.abs(cells.length - width) > 2) return;
  throw raggedRow(row, width, reading);
}

function refusePhylip([top, next, ...rest]: readonly HeldRow[], reading: Reading): void {
  if (top.width > 1 || !isWhole(top.text(0)) || !next || !isWord(next.text(0), reading)) return;
  if (!next.cells.slice(1).every(looksNumeric) || !rest.some((row) => row.width > 1)) return;
  throw reading.error(
    'ambiguous-input',
    `a count stands alone, as in a PHYLIP matrix. Give ${option('input', 'distances')}, or skip it with ${option('skipRows')}.`,
    top.line,
  );
}

/** Finds the title, the header and the first row of data. `isHeader` is asked only if nothing settles it. */
export function findFrame(grid: Grid, isHeader: HeaderTest, reading: Reading): Frame {
  const { sample } = grid;
  const { headerRows, skipRows, header: given = headerRows ? true : undefined } = reading.options;
  if (grid.header !== undefined) {
    const { width, cells } = sample[0];
    return grid.header || given ? { width, header: cells, start: 1 } : { width, start: 0 };
  }
  refusePhylip(sample, reading);
  const width = tableWidth(sample);
  const search = sample.slice(0, skipRows === undefined ? MOST_TITLE_ROWS : 0);
  let first = search.findIndex((_, at) => couldStart(sample, at, width, reading));
  if (first < 0)
    first = sample.length > 1 && sample[0].width !== sample[1].width && extent(sample[0]) !== width ? 1 : 0;
  const [top, ...body] = sample.slice(first);

  let header = first > 0 ? unevenHeader(sample[first - 1], [top, ...body], width, reading) : undefined;
  let [titles, start] = [header ? first - 1 : first, first];
  if (!header && (given ?? isHeader(top, body))) {
    if (isRagged(top, width)) throw raggedRow(top, width, reading);
    header = top.cells.slice(0, width).map((cell, at) => (at === 0 ? cell.replace(/^#\s+/, '') : cell));
    // QIIME 2 puts a row of types below the header.
    start += !headerRows && body[0]?.text(0).startsWith('#q2:') ? 2 : 1;
  }
  // With no header below it, a full row that is mostly blank is data.
  const isFull = (row: HeldRow): boolean => row.width === top.width && !isComment(row);
  while (!header && titles > 0 && isFull(sample[titles - 1])) start = --titles;
  for (const row of sample.slice(0, titles)) requireTitle(row, width, header !== undefined, grid, reading);
  const above = titles === first ? sample[first - 1] : undefined;
  const stacked = header && above && isFull(above) && stackNames(above, header, reading);
  if (stacked) titles--;
  if (titles > 0) reading.decide(`${counted(titles, reading.unit)} above the table skipped`);
  return stacked ? { width, header: stacked, start, stacked: true } : { width, header, start };
}

/** The columns' names. One that has none is called after its position: V1, V2 and so on. */
export function columnNames({ width, header }: Frame): string[] {
  return Array.from({ length: width }, (_, at) => header?.[at] || `V${at + 1}`);
}
