import { LINE, STEP } from './panel';

function addSquare(sum: v128, a: v128, b: v128): v128 {
  const difference = f64x2.sub(a, b);
  return f64x2.add(sum, f64x2.mul(difference, difference));
}

function finish(squares: v128, root: bool): v128 {
  return root ? f64x2.sqrt(squares) : f64x2.mul(squares, f64x2.splat(0.5));
}

/** Four rows by four, by the direct sum. Each lane adds its own pair in column order, as R's dist does. */
function directTile(rows: usize, columns: usize, length: usize, out: usize, root: bool): void {
  for (let row: usize = 0; row < 4; row += 2) {
    let left0 = f64x2.splat(0);
    let right0 = left0;
    let left1 = left0;
    let right1 = left0;
    const first = rows + row * 8;
    for (let at: usize = 0; at < length; at += STEP) {
      const left = v128.load(columns + at);
      const right = v128.load(columns + at, 16);
      const a0 = v128.load64_splat(first + at);
      const a1 = v128.load64_splat(first + at, 8);
      left0 = inline.always(addSquare(left0, a0, left));
      right0 = inline.always(addSquare(right0, a0, right));
      left1 = inline.always(addSquare(left1, a1, left));
      right1 = inline.always(addSquare(right1, a1, right));
    }
    const line = out + row * LINE;
    v128.store(line, inline.always(finish(left0, root)));
    v128.store(line, inline.always(finish(right0, root)), 16);
    v128.store(line, inline.always(finish(left1, root)), LINE);
    v128.store(line, inline.always(finish(right1, root)), LINE + 16);
  }
}

export function euclidean(rows: usize, columns: usize, end: usize, length: usize, out: usize): void {
  for (; columns < end; columns += length + STEP, out += STEP) directTile(rows, columns, length, out, true);
}

export function halfSquared(rows: usize, columns: usize, end: usize, length: usize, out: usize): void {
  for (; columns < end; columns += length + STEP, out += STEP) directTile(rows, columns, length, out, false);
}

/**
 * Copies the groups from `group` to `end` to `shift` bytes further on, less the row at `origin`.
 * Each copy's spare step gets the squared lengths.
 */
export function center(group: usize, end: usize, length: usize, origin: usize, shift: usize): void {
  for (; group < end; group += length + STEP) {
    let leftSquares = f64x2.splat(0);
    let rightSquares = leftSquares;
    for (let at: usize = 0; at < length; at += STEP) {
      const middle = v128.load64_splat(origin + at);
      const left = f64x2.sub(v128.load(group + at), middle);
      const right = f64x2.sub(v128.load(group + at, 16), middle);
      v128.store(group + shift + at, left);
      v128.store(group + shift + at, right, 16);
      leftSquares = f64x2.add(leftSquares, f64x2.mul(left, left));
      rightSquares = f64x2.add(rightSquares, f64x2.mul(right, right));
    }
    v128.store(group + shift + length, leftSquares);
    v128.store(group + shift + length, rightSquares, 16);
  }
}

/** Stores √(|a|² + |b|² − 2 a·b) for one row and four columns, and marks the lanes where too much cancelled. */
function storeLine(out: usize, left: v128, right: v128, row: usize, columns: usize, share: v128): v128 {
  const own = v128.load64_splat(row);
  const leftLengths = f64x2.add(own, v128.load(columns));
  const rightLengths = f64x2.add(own, v128.load(columns, 16));
  const leftSquares = f64x2.sub(leftLengths, f64x2.add(left, left));
  const rightSquares = f64x2.sub(rightLengths, f64x2.add(right, right));
  v128.store(out, f64x2.sqrt(leftSquares));
  v128.store(out, f64x2.sqrt(rightSquares), 16);
  return v128.or(
    f64x2.lt(leftSquares, f64x2.mul(leftLengths, share)),
    f64x2.lt(rightSquares, f64x2.mul(rightLengths, share)),
  );
}

/**
 * The dot-product form, which takes two operations a cell where the direct sum takes three. It reads the
 * centred copies `shift` bytes after the panels, and goes back to the panels where digits cancel.
 */
export function euclideanByProducts(
  rows: usize,
  columns: usize,
  end: usize,
  length: usize,
  out: usize,
  shift: usize,
): void {
  // Rounding moves a square by at most about (width + 8) · 2⁻⁵² of |a|² + |b|². So one above this share of
  // |a|² + |b|² is good to 2⁻³⁶, or past the cap to width · 2⁻⁴⁹.
  const share = f64x2.splat(min(f64(length / STEP + 8) / 65536, 0.125));
  for (; columns < end; columns += length + STEP, out += STEP) {
    let left0 = f64x2.splat(0);
    let right0 = left0;
    let left1 = left0;
    let right1 = left0;
    let left2 = left0;
    let right2 = left0;
    let left3 = left0;
    let right3 = left0;
    let a = rows + shift;
    let b = columns + shift;
    const last = b + length;
    do {
      const left = v128.load(b);
      const right = v128.load(b, 16);
      const a0 = v128.load64_splat(a);
      left0 = f64x2.add(left0, f64x2.mul(a0, left));
      right0 = f64x2.add(right0, f64x2.mul(a0, right));
      const a1 = v128.load64_splat(a, 8);
      left1 = f64x2.add(left1, f64x2.mul(a1, left));
      right1 = f64x2.add(right1, f64x2.mul(a1, right));
      const a2 = v128.load64_splat(a, 16);
      left2 = f64x2.add(left2, f64x2.mul(a2, left));
      right2 = f64x2.add(right2, f64x2.mul(a2, right));
      const a3 = v128.load64_splat(a, 24);
      left3 = f64x2.add(left3, f64x2.mul(a3, left));
      right3 = f64x2.add(right3, f64x2.mul(a3, right));
      a += STEP;
      b += STEP;
    } while (b < last);
    let cancelled = inline.always(storeLine(out, left0, right0, a, b, share));
    cancelled = v128.or(cancelled, inline.always(storeLine(out + LINE, left1, right1, a + 8, b, share)));
    cancelled = v128.or(cancelled, inline.always(storeLine(out + 2 * LINE, left2, right2, a + 16, b, share)));
    cancelled = v128.or(cancelled, inline.always(storeLine(out + 3 * LINE, left3, right3, a + 24, b, share)));
    if (v128.any_true(cancelled)) directTile(rows, columns, length, out, true);
  }
}
