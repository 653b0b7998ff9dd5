import { LINE, STEP } from './panel';

function addSquare(sum: v128, a: v128, b: v128): v128 {
  const difference = f64x2.sub(a, b);
  return f64x2.add(sum, f64x2.mul(difference, difference));
}

function finish(squares: v128, root: bool): v128 {
  return root ? f64x2.sqrt(squares) : f64x2.mul(squares, f64x2.splat(0.5));
}

/** Four rows by four, by the direct sum. Each lane adds its own pair in column order, as R's dist does. */
export function directTile(rows: usize, columns: usize, length: usize, out: usize, root: bool): void {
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

/** Squared distances from the one row at `point` to the groups up to `end`, two groups at a time. */
export function squaresFromOne(point: usize, columns: usize, end: usize, length: usize, out: usize): void {
  const group = length + STEP;
  for (; columns < end; columns += 2 * group, out += 2 * STEP) {
    let first = f64x2.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    for (let at: usize = 0; at < length; at += STEP) {
      const own = v128.load64_splat(point + at / 4);
      first = inline.always(addSquare(first, own, v128.load(columns + at)));
      second = inline.always(addSquare(second, own, v128.load(columns + at, 16)));
      third = inline.always(addSquare(third, own, v128.load(columns + group + at)));
      fourth = inline.always(addSquare(fourth, own, v128.load(columns + group + at, 16)));
    }
    v128.store(out, first);
    v128.store(out, second, 16);
    v128.store(out, third, 32);
    v128.store(out, fourth, 48);
  }
}
