import { isWhole, looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { extent, type HeldRow } from '../rows/row.js';
import { isWord } from '../table/header.js';

export type MatrixLayout = 'square' | 'condensed' | 'phylip' | 'pairs';

/** How many of the first rows are titles or comments. */
export function countTitles({ sample, header }: Grid, reading: Reading): number {
  if (reading.options.skipRows !== undefined || header !== undefined || isNumberedVector(sample)) return 0;
  const isTitle = (row: HeldRow): boolean => {
    const first = row.text(0);
    if (/^#(?:\s|$)/.test(first) && row.width !== sample[sample.length - 1].width) return true;
    // A lone word before blank cells may be the id of a triangle's first row.
    return extent(row) === 1 && isWord(first, reading) && (row.width === 1 || /\s/.test(first));
  };
  const first = sample.findIndex((row) => !isTitle(row));
  return Math.max(0, first);
}

/** Whether a few rows of three numbers name different pairs of a few numbered individuals. */
function arePairsOfNumbers(rows: readonly HeldRow[]): boolean {
  const pairs = rows.filter((row) => looksNumeric(row.text(2))).map((row) => row.cells.slice(0, 2).sort());
  const different = new Set(pairs.filter(([a, b]) => a !== b).map(String)).size === pairs.length;
  const ids = [...new Set(pairs.flat())];
  return pairs.length > 2 && different && ids.length <= pairs.length && ids.every(isWhole);
}

/** Three cells a row, or four with row names, make a list of pairs unless the rows are few enough for a square. */
function isPairList(rows: readonly HeldRow[], reading: Reading): boolean {
  const [top, last] = [rows[0], rows[rows.length - 1]];
  const widest = Math.max(...rows.map(extent));
  // FastANI, Mash and BLAST write more after each pair. It is refused as a list, where the message fits.
  const twoIds = rows.length > 2 && [0, 1].every((at) => isWord(last.text(at), reading));
  if (twoIds && widest > 4 && rows.some((row) => row !== last && row.text(0) === last.text(0))) return true;
  if (rows.some((row) => row.width < 3) || widest > 4) return false;
  if (widest === 4) return rows.length > 5 && (top.text(0) === '' || top.width === 3);
  if (isWord(last.text(1), reading)) return true;
  return rows.length > 4 || arePairsOfNumbers(rows);
}

/** Whether the rows below a header each hold their own number and one value, as R and pandas write a vector. */
export function isNumberedVector([top, ...body]: readonly HeldRow[]): boolean {
  const counts = (from: number): boolean =>
    body.every((row, at) => extent(row) === 2 && row.text(0) === String(from + at));
  return (top.text(0) === '' || top.width === 1) && body.length > 2 && (counts(0) || counts(1));
}

/** Whether each row is a cell longer than the last, with no PHYLIP count above them. */
export function isBareTriangle(rows: readonly HeldRow[]): boolean {
  const [top, next] = rows;
  const counted = top.width === 1 && isWhole(top.text(0)) && Number(top.text(0)) > 1;
  // Below a count, the first record of a triangle is a name and its diagonal cell.
  const named = next !== undefined && (!looksNumeric(next.text(0)) || [0, 1].includes(Number(next.text(1))));
  return (
    rows.length > 2 &&
    top.width <= 2 &&
    !(counted && named) &&
    rows.every((row, at) => row.width === top.width + at)
  );
}

export function guessLayout(rows: readonly HeldRow[], grid: Grid, reading: Reading): MatrixLayout {
  const [top, next] = rows;
  if (grid.vector || isNumberedVector(rows)) return 'condensed';
  const startsWithCount = extent(top) === 1 && isWhole(top.text(0));
  if (startsWithCount && next && isWord(next.text(0), reading)) return 'phylip';
  if (rows.every((row) => extent(row) <= 1)) return 'condensed';
  if (!next) return isPairList(rows, reading) ? 'pairs' : 'condensed';
  // A lone 0 or 1 before blank cells is the corner of a lower triangle.
  if (startsWithCount && (top.width === 1 || Number(top.text(0)) > 1)) return 'phylip';
  return isPairList(rows, reading) ? 'pairs' : 'square';
}
