// k-means. Rows and centres lie one after another here, `bytes` each, and are not interleaved.
// Every sum is taken in the order of the plain algorithm.
import { squaresFromOne } from './euclidean';
import { STEP } from './panel';

/** A bound is set this far below the distance that gave it, to cover all rounding. */
const BOUND_MARGIN: f64 = 1 - 1e-9;

function squares(row: usize, centre: usize): v128 {
  const difference = f64x2.sub(v128.load(row), v128.load(centre));
  return f64x2.mul(difference, difference);
}

/** Adds two columns of two rows, a row to each lane. */
function addColumns(sums: v128, upper: v128, lower: v128): v128 {
  const first = f64x2.add(sums, v128.shuffle<f64>(upper, lower, 0, 2));
  return f64x2.add(first, v128.shuffle<f64>(upper, lower, 1, 3));
}

/** The squared distances from four rows, each to a centre of its own. It may read one cell past them. */
function fourSquares(row: usize, bytes: usize, a: usize, b: usize, c: usize, d: usize, out: usize): void {
  let top = f64x2.splat(0);
  let bottom = top;
  for (let at: usize = 0; at < bytes; at += 16) {
    const first = inline.always(squares(row + at, a + at));
    const second = inline.always(squares(row + bytes + at, b + at));
    const third = inline.always(squares(row + 2 * bytes + at, c + at));
    const fourth = inline.always(squares(row + 3 * bytes + at, d + at));
    if (at + 8 < bytes) {
      top = inline.always(addColumns(top, first, second));
      bottom = inline.always(addColumns(bottom, third, fourth));
    } else {
      top = f64x2.add(top, v128.shuffle<f64>(first, second, 0, 2));
      bottom = f64x2.add(bottom, v128.shuffle<f64>(third, fourth, 0, 2));
    }
  }
  v128.store(out, top);
  v128.store(out, bottom, 16);
}

/** The squared distance from each row to one point. There must be room for a whole number of fours. */
export function squaresToOne(rows: usize, count: usize, bytes: usize, point: usize, out: usize): void {
  for (let row: usize = 0; row < count; row += 4)
    fourSquares(rows + row * bytes, bytes, point, point, point, point, out + 8 * row);
}

/** Gives a row its nearest centre, the earliest on a tie, and a bound on all the others. */
function reassign(line: usize, k: usize, label: usize, bound: usize): void {
  let least = f64x2.splat(f64.POSITIVE_INFINITY);
  let second = least;
  let nearest: usize = 0;
  for (let centre: usize = 0; centre < k; centre++) {
    const square = v128.load64_splat(line + 8 * centre);
    nearest = select(centre, nearest, f64x2.extract_lane(square, 0) < f64x2.extract_lane(least, 0));
    second = f64x2.pmin(second, f64x2.pmax(least, square));
    least = f64x2.pmin(least, square);
  }
  store<u32>(label, nearest);
  store<f64>(bound, sqrt(f64x2.extract_lane(second, 0)) * BOUND_MARGIN);
}

function addRow(total: usize, row: usize, bytes: usize, weight: f64): void {
  const factor = f64x2.splat(weight);
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16)
    v128.store(total + at, f64x2.add(v128.load(total + at), f64x2.mul(factor, v128.load(row + at))));
  if (at < bytes) store<f64>(total + at, load<f64>(total + at) + weight * load<f64>(row + at));
}

/**
 * A batch of a pass, as described by `Sweep` in src/centres. It overwrites the labels, adds to the totals and
 * sizes, and returns `cost` with the batch's added. `panel` has the centres again, interleaved. `line` has room
 * for their squares in whole eights, and `own` for the rows' in whole fours. `weights` is 0 if all are 1.
 */
export function sweep(
  rows: usize,
  count: usize,
  bytes: usize,
  weights: usize,
  labels: usize,
  bounds: usize,
  own: usize,
  k: usize,
  centres: usize,
  panel: usize,
  line: usize,
  drifts: usize,
  totals: usize,
  sizes: usize,
  cost: f64,
): f64 {
  const last = labels + 4 * (count - 1);
  for (let row: usize = 0; row < count; row += 4) {
    const at = labels + 4 * row;
    fourSquares(
      rows + row * bytes,
      bytes,
      centres + load<u32>(at) * bytes,
      centres + load<u32>(min(at + 4, last)) * bytes,
      centres + load<u32>(min(at + 8, last)) * bytes,
      centres + load<u32>(min(at + 12, last)) * bytes,
      own + 8 * row,
    );
  }
  const end = panel + ((k + 3) / 4) * (4 * bytes + STEP);
  for (let row: usize = 0; row < count; row++, rows += bytes, labels += 4, bounds += 8) {
    const weight: f64 = weights ? load<f64>(weights + 8 * row) : 1;
    const square = load<f64>(own + 8 * row);
    const bound = load<f64>(bounds) - load<f64>(drifts + 8 * load<u32>(labels));
    cost += weight * square;
    store<f64>(bounds, bound);
    if (!(square < bound * abs(bound))) {
      squaresFromOne(rows, panel, end, 4 * bytes, line);
      reassign(line, k, labels, bounds);
    }
    const cluster: usize = load<u32>(labels);
    store<f64>(sizes + 8 * cluster, load<f64>(sizes + 8 * cluster) + weight);
    inline.always(addRow(totals + cluster * bytes, rows, bytes, weight));
  }
  return cost;
}
