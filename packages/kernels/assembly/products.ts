// The dot-product form, |a|² + |b|² − 2 a·b, which takes two operations a cell where the direct sum takes
// three. It has no fused multiply-add: that needs relaxed SIMD, whose rounding differs between machines.
import { directTile } from './euclidean';
import { LINE, STEP } from './panel';

/**
 * Copies the groups from `group` to `end` to `shift` bytes further on, less the row at `origin` and times
 * `factor`. Each copy's spare step gets the squared lengths, without the factor.
 */
export function center(
  group: usize,
  end: usize,
  length: usize,
  origin: usize,
  shift: usize,
  factor: f64,
): void {
  const factors = f64x2.splat(factor);
  for (; group < end; group += length + STEP) {
    let leftSquares = f64x2.splat(0);
    let rightSquares = leftSquares;
    for (let at: usize = 0; at < length; at += STEP) {
      const middle = v128.load64_splat(origin + at);
      const left = f64x2.sub(v128.load(group + at), middle);
      const right = f64x2.sub(v128.load(group + at, 16), middle);
      v128.store(group + shift + at, f64x2.mul(left, factors));
      v128.store(group + shift + at, f64x2.mul(right, factors), 16);
      leftSquares = f64x2.add(leftSquares, f64x2.mul(left, left));
      rightSquares = f64x2.add(rightSquares, f64x2.mul(right, right));
    }
    v128.store(group + shift + length, leftSquares);
    v128.store(group + shift + length, rightSquares, 16);
  }
}

/** Stores two columns' squares, and gives each column's least. */
function storeSquares(out: usize, first: v128, second: v128, third: v128, fourth: v128): v128 {
  v128.store(out, first);
  v128.store(out, second, LINE);
  v128.store(out, third, 2 * LINE);
  v128.store(out, fourth, 3 * LINE);
  return f64x2.pmin(f64x2.pmin(first, second), f64x2.pmin(third, fourth));
}

function takeRoots(line: usize): void {
  v128.store(line, f64x2.sqrt(v128.load(line)));
  v128.store(line, f64x2.sqrt(v128.load(line, 16)), 16);
}

/**
 * Reads the centred copies `shift` bytes after the panels, the rows' being times −2. Where digits cancel it
 * goes back to the panels for the direct sum. Eight sums and six operands just fill x86's vector registers.
 * Rows must have at least four cells.
 */
export function euclideanByProducts(
  rows: usize,
  columns: usize,
  end: usize,
  length: usize,
  out: usize,
  shift: usize,
): void {
  const lengths = rows + shift + length;
  const longer = f64x2.pmax(v128.load(lengths), v128.load(lengths, 16));
  const longest = f64x2.pmax(longer, v128.shuffle<f64>(longer, longer, 1, 0));
  // Rounding errors add up as a random walk, and move a square by about √(width + 8) · 2⁻⁵³ of |a|² + |b|². So the
  // root of one above this share of |a|² + |b|² is good to about 2⁻⁴⁴, which leaves room under 1e-12.
  const share = f64x2.pmin(f64x2.splat(sqrt(f64(length / STEP + 8)) / 1024), f64x2.splat(0.125));
  // Square roots are slow but have a unit of their own, so a tile's are taken during the next tile's products,
  // a line to each quarter. When none is owed, the padding at the lines' ends stands in.
  const padding = out + LINE - STEP;
  let owed = padding;
  for (; columns < end; columns += length + STEP, out += STEP) {
    let a = rows + shift;
    let b = columns + shift;
    const last = b + length;
    let left0 = f64x2.add(v128.load64_splat(lengths), v128.load(last));
    let right0 = f64x2.add(v128.load64_splat(lengths), v128.load(last, 16));
    let left1 = f64x2.add(v128.load64_splat(lengths, 8), v128.load(last));
    let right1 = f64x2.add(v128.load64_splat(lengths, 8), v128.load(last, 16));
    let left2 = f64x2.add(v128.load64_splat(lengths, 16), v128.load(last));
    let right2 = f64x2.add(v128.load64_splat(lengths, 16), v128.load(last, 16));
    let left3 = f64x2.add(v128.load64_splat(lengths, 24), v128.load(last));
    let right3 = f64x2.add(v128.load64_splat(lengths, 24), v128.load(last, 16));
    for (let line: usize = 0; line < 4; line++) {
      inline.always(takeRoots(owed + line * LINE));
      const stop = last - (3 - line) * (length / 4);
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
      } while (b < stop);
    }
    const leftLeast = inline.always(storeSquares(out, left0, left1, left2, left3));
    const rightLeast = inline.always(storeSquares(out + 16, right0, right1, right2, right3));
    const cancelled = v128.or(
      f64x2.lt(leftLeast, f64x2.mul(share, f64x2.add(longest, v128.load(last)))),
      f64x2.lt(rightLeast, f64x2.mul(share, f64x2.add(longest, v128.load(last, 16)))),
    );
    owed = out;
    if (v128.any_true(cancelled)) {
      directTile(rows, columns, length, out, true);
      owed = padding;
    }
  }
  for (let line: usize = 0; line < 4; line++) inline.always(takeRoots(owed + line * LINE));
}
