import { counted, requireMemory } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import { neededColumns } from '../table/needed.js';
import type { Field } from './typed-rows.js';

/** Refuses, on a file's own word, more rows or columns than a table may have. */
export function requireShape(rows: number, columns: number, reading: Reading): void {
  for (const [count, limit, noun] of [
    [rows, LIMITS.rows, 'row'],
    [columns, LIMITS.columns, 'column'],
  ] as const) {
    if (count <= limit) continue;
    throw reading.error(
      'too-large',
      `the file declares ${counted(count, noun)}, which is over the limit of ${counted(limit, noun)}. Save fewer.`,
    );
  }
}

function describeShape(rows: number, columns: number): string {
  return `${counted(rows, 'row')} by ${counted(columns, 'column')}`;
}

/** Refuses a matrix that cannot hold a number for each pair of its rows. */
export function requireSquare(rows: number, columns: number, reading: Reading): void {
  if (rows === columns) return;
  throw reading.error(
    'invalid-data',
    `${reading.options.input} must be a square matrix, but this one is ${describeShape(rows, columns)}. If it holds features, give ${option('input', 'table')}.`,
  );
}

/** Refuses a large table that is out of all proportion to its file, as only an almost empty one can be. */
export function requireProportion(rows: number, columns: number, fileBytes: number, reading: Reading): void {
  const cells = rows * columns;
  if (8 * cells <= LIMITS.freelyUnpacked || cells <= fileBytes * LIMITS.cellsPerByte) return;
  throw reading.error(
    'too-large',
    `${counted(fileBytes, 'byte')} stand for ${describeShape(rows, columns)}, which is over the limit of ${counted(LIMITS.cellsPerByte, 'cell')} for each byte. Check the file, or save it without its empty rows and columns.`,
  );
}

/** Refuses a table that would not fit in memory. */
function requireRoom(rows: number, columns: number, reading: Reading): void {
  // Of the distances between rows, only one triangle is kept.
  const [cellBytes, repair] = reading.wantsPairs
    ? [4, 'Use fewer rows']
    : [8, `Choose fewer ${option('columns')}`];
  requireMemory(
    rows * columns * cellBytes,
    reading.context,
    reading.locate(describeShape(rows, columns)),
    repair,
  );
}

/** The positions of the fields that must be read, once it is sure that there is room for them. */
export function neededFields(
  fields: readonly Field[],
  rows: number,
  fileBytes: number,
  reading: Reading,
): number[] {
  const names = fields.map(({ name }) => name);
  const needed = neededColumns(names, fields, reading);
  const positions = [...fields.keys()].filter((at) => needed[at]);
  requireRoom(rows, positions.length, reading);
  requireProportion(rows, positions.length, fileBytes, reading);
  return positions;
}
