// Cells here are 64 columns' worth of bits. For each 64 columns a row has a cell that marks those it holds,
// then `planes` cells with one binary digit of each column's code.
import { LINE, STEP } from './panel';
import { ratio } from './ratio';

/** The number of set bits in each 32-bit lane. */
function countBits(bits: v128): v128 {
  return i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(i8x16.popcnt(bits)));
}

/** Adds the two halves of each 64-bit lane. */
function toFloats(counts: v128): v128 {
  const totals = i32x4.add(counts, i64x2.shr_u(counts, 32));
  return f64x2.convert_low_i32x4_s(v128.shuffle<i32>(totals, totals, 0, 2, 0, 2));
}

function share(differing: v128, counted: v128, root: bool): v128 {
  const quotient = inline.always(ratio(inline.always(toFloats(differing)), inline.always(toFloats(counted))));
  return root ? f64x2.sqrt(quotient) : quotient;
}

function mismatchTile(
  rows: usize,
  columns: usize,
  length: usize,
  out: usize,
  planes: usize,
  root: bool,
): void {
  for (let row = rows; row < rows + STEP; row += 8, out += LINE) {
    let leftDiffering = i32x4.splat(0);
    let rightDiffering = leftDiffering;
    let leftShared = leftDiffering;
    let rightShared = leftDiffering;
    for (let at: usize = 0; at < length; ) {
      const held = v128.load64_splat(row + at);
      const leftBoth = v128.and(held, v128.load(columns + at));
      const rightBoth = v128.and(held, v128.load(columns + at, 16));
      let left = i32x4.splat(0);
      let right = left;
      const next = at + (planes + 1) * STEP;
      for (at += STEP; at < next; at += STEP) {
        const digits = v128.load64_splat(row + at);
        left = v128.or(left, v128.xor(digits, v128.load(columns + at)));
        right = v128.or(right, v128.xor(digits, v128.load(columns + at, 16)));
      }
      leftDiffering = i32x4.add(leftDiffering, countBits(v128.and(left, leftBoth)));
      rightDiffering = i32x4.add(rightDiffering, countBits(v128.and(right, rightBoth)));
      leftShared = i32x4.add(leftShared, countBits(leftBoth));
      rightShared = i32x4.add(rightShared, countBits(rightBoth));
    }
    v128.store(out, inline.always(share(leftDiffering, leftShared, root)));
    v128.store(out, inline.always(share(rightDiffering, rightShared, root)), 16);
  }
}

export function mismatch(
  rows: usize,
  columns: usize,
  end: usize,
  length: usize,
  out: usize,
  planes: usize,
): void {
  for (; columns < end; columns += length + STEP, out += STEP)
    mismatchTile(rows, columns, length, out, planes, false);
}

export function rootMismatch(
  rows: usize,
  columns: usize,
  end: usize,
  length: usize,
  out: usize,
  planes: usize,
): void {
  for (; columns < end; columns += length + STEP, out += STEP)
    mismatchTile(rows, columns, length, out, planes, true);
}

/** Rows have only the cells that mark what they hold. */
export function jaccard(rows: usize, columns: usize, end: usize, length: usize, out: usize): void {
  for (; columns < end; columns += length + STEP, out += STEP) {
    for (let row: usize = 0; row < 4; row++) {
      for (let half: usize = 0; half < STEP; half += 16) {
        let differing = i32x4.splat(0);
        let either = differing;
        for (let at: usize = 0; at < length; at += STEP) {
          const a = v128.load64_splat(rows + row * 8 + at);
          const b = v128.load(columns + half + at);
          differing = i32x4.add(differing, countBits(v128.xor(a, b)));
          either = i32x4.add(either, countBits(v128.or(a, b)));
        }
        v128.store(out + row * LINE + half, inline.always(share(differing, either, false)));
      }
    }
  }
}
