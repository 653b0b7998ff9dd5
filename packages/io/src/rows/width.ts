import { type ClustercertError, counted } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';
import { extent, type Row } from './row.js';

export function isComment(row: Row): boolean {
  return row.text(0).startsWith('#');
}

/** The commonest of some widths; of those that tie, the widest. */
export function commonWidth(widths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The usual width of the rows, less the columns at the end that are blank throughout. */
export function tableWidth(sample: readonly Row[]): number {
  const wide = sample.filter((row) => row.width > 1 && !isComment(row));
  const rows = wide.length > 1 || (wide.length === 1 && sample.length === 2) ? wide : sample;
  const width = commonWidth(rows.map((row) => row.width));
  return Math.max(1, ...sample.map(extent).filter((filled) => filled <= width));
}

/** Whether a row has too few cells, or too many that are not blank. */
export function isRagged(row: Row, width: number): boolean {
  return row.width < width || (row.width > width && extent(row) > width);
}

export function raggedRow(row: Row, width: number, reading: Reading): ClustercertError {
  const long = row.width > width;
  const cells = counted(long ? extent(row) : row.width, 'cell');
  let repair = `Write a missing cell as NA, or leave out notes with ${option('skipRows')} or ${option('skipFooter')}.`;
  if (long) repair = `Put quotes around a cell that holds the delimiter, or check ${option('delimiter')}.`;
  if (reading.wantsPairs)
    repair = `If it is not a square matrix, give ${option('layout', 'condensed')}, phylip or pairs.`;
  const fault = `the row has ${cells}, but the table has ${counted(width, 'column')}`;
  return reading.error('invalid-data', `${fault}. ${repair}`, row.line);
}
