import { LINE, STEP } from './panel';
import { ratio } from './ratio';

/** The sum of absolute differences, over the sum of both rows' totals if `relative`. */
function absolute(rows: usize, columns: usize, length: usize, out: usize, relative: bool): void {
  // With `relative`, a row's last cell is its total.
  const last = relative ? length - STEP : length;
  for (let row = rows; row < rows + STEP; row += 8, out += LINE) {
    let left = f64x2.splat(0);
    let right = left;
    for (let at: usize = 0; at < last; at += STEP) {
      const a = v128.load64_splat(row + at);
      left = f64x2.add(left, f64x2.abs(f64x2.sub(a, v128.load(columns + at))));
      right = f64x2.add(right, f64x2.abs(f64x2.sub(a, v128.load(columns + at, 16))));
    }
    if (relative) {
      const total = v128.load64_splat(row + last);
      left = ratio(left, f64x2.add(total, v128.load(columns + last)));
      right = ratio(right, f64x2.add(total, v128.load(columns + last, 16)));
    }
    v128.store(out, left);
    v128.store(out, right, 16);
  }
}

export function manhattan(rows: usize, columns: usize, end: usize, length: usize, out: usize): void {
  for (; columns < end; columns += length + STEP, out += STEP) absolute(rows, columns, length, out, false);
}

export function brayCurtis(rows: usize, columns: usize, end: usize, length: usize, out: usize): void {
  for (; columns < end; columns += length + STEP, out += STEP) absolute(rows, columns, length, out, true);
}

/**
 * A weighted mean of capped differences. `terms` has a step for each column: its weight, its cap, and the
 * least that two cells must add up to if they are to count, which NaN never does.
 */
export function gower(
  rows: usize,
  columns: usize,
  end: usize,
  length: usize,
  out: usize,
  terms: usize,
): void {
  for (; columns < end; columns += length + STEP, out += STEP) {
    for (let row: usize = 0; row < 4; row++) {
      let left = f64x2.splat(0);
      let right = left;
      let leftWeight = left;
      let rightWeight = left;
      for (let at: usize = 0; at < length; at += STEP) {
        const a = v128.load64_splat(rows + row * 8 + at);
        const b = v128.load(columns + at);
        const c = v128.load(columns + at, 16);
        const weight = v128.load64_splat(terms + at);
        const cap = v128.load64_splat(terms + at, 8);
        const least = v128.load64_splat(terms + at, 16);
        const onLeft = v128.and(weight, f64x2.ge(f64x2.add(a, b), least));
        const onRight = v128.and(weight, f64x2.ge(f64x2.add(a, c), least));
        // pmin gives its first operand when the second is NaN, and the finite cap times no weight is 0.
        left = f64x2.add(left, f64x2.mul(onLeft, f64x2.pmin(cap, f64x2.abs(f64x2.sub(a, b)))));
        right = f64x2.add(right, f64x2.mul(onRight, f64x2.pmin(cap, f64x2.abs(f64x2.sub(a, c)))));
        leftWeight = f64x2.add(leftWeight, onLeft);
        rightWeight = f64x2.add(rightWeight, onRight);
      }
      v128.store(out + row * LINE, ratio(left, leftWeight));
      v128.store(out + row * LINE, ratio(right, rightWeight), 16);
    }
  }
}
