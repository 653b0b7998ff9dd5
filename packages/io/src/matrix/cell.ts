import type { Notation } from '../numbers/notation.js';
import type { Row } from '../rows/row.js';

/** The number in a cell of a matrix, or NaN if it is missing. */
export function numberAt(row: Row, column: number, notation: Notation): number {
  const plain = row.numbers[column];
  return Number.isNaN(plain) ? notation.read(row.text(column), row.line, () => `cell ${column + 1}`) : plain;
}
