import { type Matrix, matrixRow } from '@clustercert/core';

/** Below this, the quick form has cancelled more than about five digits. */
const LEAST_FOR_QUICK_FORM = 1e-4;

/**
 * Each row holds amounts and then as many spare cells. They become its shares, and each share times its logarithm.
 * It returns the rows of zeros, which have no shares.
 */
export function toShares(points: Matrix): number[] {
  const empty: number[] = [];
  const width = points.columns / 2;
  for (let row = 0; row < points.rows; row++) {
    const cells = matrixRow(points, row);
    let largest = 0;
    for (let at = 0; at < width; at++) largest = Math.max(largest, cells[at]);
    if (largest === 0) {
      empty.push(row);
      continue;
    }
    // Dividing by the largest first keeps the total finite, and makes exact multiples identical.
    let total = 0;
    for (let at = 0; at < width; at++) total += cells[at] / largest;
    for (let at = 0; at < width; at++) {
      const share = cells[at] / largest / total;
      cells[at] = share;
      cells[width + at] = share > 0 ? share * Math.log(share) : 0;
    }
  }
  return empty;
}

/** p ln(p / m) + q ln(q / m), where m is their mean, to full precision however close they are. */
function carefulTerm(p: number, q: number): number {
  const sum = p + q;
  if (p === 0 || q === 0) return sum * Math.LN2;
  const gap = (p - q) / sum;
  if (Math.abs(gap) > 0.5) return p * Math.log((2 * p) / sum) + q * Math.log((2 * q) / sum);
  return (sum / 2) * (Math.log1p(-gap * gap) + 2 * gap * Math.atanh(gap));
}

/** The root of the divergence between two rows from `toShares`. It takes one logarithm for each column that both hold. */
export function rootDivergence({ columns, values }: Matrix, i: number, j: number): number {
  const width = columns >> 1;
  const first = i * columns;
  const second = j * columns;
  let twice = 0;
  for (let at = 0; at < width; at++) {
    const p = values[first + at];
    const q = values[second + at];
    const sum = p + q;
    if (p === 0 || q === 0) twice += sum * Math.LN2;
    else twice += values[first + width + at] + values[second + width + at] - sum * Math.log(sum / 2);
  }
  if (twice < LEAST_FOR_QUICK_FORM) {
    twice = 0;
    for (let at = 0; at < width; at++) twice += carefulTerm(values[first + at], values[second + at]);
  }
  return Math.sqrt(twice / 2);
}
