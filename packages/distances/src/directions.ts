import { type Matrix, matrixRow } from '@clustercert/core';

/** Scales each row to length 1, in place. It returns the rows of zeros, which have no direction. */
export function normalizeRows(points: Matrix): number[] {
  const zeros: number[] = [];
  for (let row = 0; row < points.rows; row++) {
    const cells = matrixRow(points, row);
    let largest = 0;
    for (let at = 0; at < cells.length; at++) largest = Math.max(largest, Math.abs(cells[at]));
    if (largest === 0) {
      zeros.push(row);
      continue;
    }
    // Dividing by the largest first keeps the squares in range, and makes exact multiples identical.
    let squares = 0;
    for (let at = 0; at < cells.length; at++) {
      cells[at] /= largest;
      squares += cells[at] * cells[at];
    }
    const length = Math.sqrt(squares);
    for (let at = 0; at < cells.length; at++) cells[at] /= length;
  }
  return zeros;
}
