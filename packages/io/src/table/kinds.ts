import type { ClustercertError, Column } from '@clustercert/core';
import type { ColumnChoice, ColumnDescription } from '../options.js';
import type { Reading } from '../reading.js';
import { NumberCells } from './cells.js';
import type { Gathered } from './gather.js';

/** A column's kind, with either its values or the reason that it cannot be a feature. */
export interface Typed {
  readonly kind: ColumnDescription['kind'];
  readonly column?: Column;
  readonly problem?: ClustercertError;
  /** How its text became numbers, if it did. */
  readonly choice?: ColumnChoice;
}

export function toNumbers(name: string, cells: NumberCells): Typed {
  const values = cells.finish();
  if (cells.problem) return { kind: 'mixed', problem: cells.problem };
  return {
    kind: values.every(Number.isNaN) ? 'empty' : 'numeric',
    column: { kind: 'numeric', name, values },
  };
}

/** A function that decides what each of some columns holds. A table of numbers never loads the rules for text. */
export async function columnTyper(
  gathered: Gathered,
  columns: readonly number[],
  reading: Reading,
): Promise<(at: number) => Typed> {
  const { names, roles, cells } = gathered;
  const nameOf = (at: number): string => roles.respelled.get(at) ?? names[at];
  const isNumeric = (at: number): boolean => cells[at] instanceof NumberCells;
  const typeNumbers = (at: number): Typed => toNumbers(nameOf(at), cells[at] as NumberCells);
  if (columns.every(isNumeric)) return typeNumbers;
  const { typeText } = await import('./text-kinds.js');
  return (at) => (isNumeric(at) ? typeNumbers(at) : typeText(gathered, at, nameOf(at), reading));
}
