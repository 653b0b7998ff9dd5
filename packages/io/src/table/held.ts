import { counted, requireMemory } from '@clustercert/core';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import { SAMPLE } from '../rows/grid.js';
import { detach, hold, type Row } from '../rows/row.js';
import { isSelector } from './lookup.js';
import { namesId, suggestsId } from './names.js';
import type { Records } from './records.js';
import { fold } from './spelling.js';

/** A column of a table that is held whole to be rearranged. A cell with no text has its number's, or is blank. */
export interface HeldColumn {
  readonly numbers: Float64Array;
  readonly texts: string[];
}

export function blankColumn(size: number): HeldColumn {
  return { numbers: new Float64Array(size).fill(Number.NaN), texts: [] };
}

/** Refuses a rearranged table that would not fit beside the one that is read from it. */
export function requireRoom(size: number, width: number, reading: Reading): void {
  if (width > LIMITS.columns) {
    throw reading.error(
      'too-large',
      `the rearranged table is over the limit of ${counted(LIMITS.columns, 'column')}. Keep fewer variables.`,
    );
  }
  requireMemory(
    16 * size * width,
    reading.context,
    reading.locate('the rearranged table'),
    'Keep fewer variables',
  );
}

/** Tells whether a column may be used as text, so that 007 and 1.50 must stay as they were written. */
export function needsText({ options }: Reading): (name: string) => boolean {
  const { id, labels, truth, keep = [], categorical = [] } = options;
  if ([...keep, ...categorical].some(isSelector)) return () => true;
  const named = new Set([id || '', labels ?? '', truth ?? '', ...keep, ...categorical].map(fold));
  return (name) => named.has(fold(name)) || namesId(name) || suggestsId(name);
}

/** A cell's text, if its number does not stand for it. */
export function textToHold(row: Row, at: number, exact: boolean): string | undefined {
  return exact || Number.isNaN(row.numbers[at]) ? detach(row.text(at)) || undefined : undefined;
}

/** The rows of columns that are held. `lineOf` gives a row's place in the file, for messages. */
export function heldRows(
  columns: readonly HeldColumn[],
  size: number,
  lineOf: (row: number) => number,
  reading: Reading,
): Pick<Records, 'sample' | 'visit'> {
  const width = columns.length;
  const numbers = new Float64Array(width);
  const rowAt = (index: number): Row => {
    for (let at = 0; at < width; at++) numbers[at] = columns[at].numbers[index];
    const text = (at: number): string =>
      columns[at]?.texts[index] ?? (Number.isFinite(numbers[at]) ? String(numbers[at]) : '');
    return { line: lineOf(index), width, numbers, text };
  };
  const length = Math.min(size, SAMPLE.rows, Math.max(SAMPLE.fewestRows, Math.ceil(SAMPLE.cells / width)));
  return {
    sample: Array.from({ length }, (_, index) => hold(rowAt(index))),
    async visit(_, visitor) {
      const stride = Math.ceil(1e5 / width);
      for (let index = 0; index < size; index++) {
        visitor(rowAt(index));
        if (index % stride === stride - 1) await reading.context.progress('Arranging rows', index + 1, size);
      }
      return size;
    },
  };
}
