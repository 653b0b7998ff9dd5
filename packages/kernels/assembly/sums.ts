// These functions read one line of distances, whose column c is at `line + 8c`, from column `from` up to `to`.
// The columns come in runs of one cluster each. `ends` lists where the runs end, as 32-bit integers, and
// `totals` has a float for each run.

function addLanes(total: usize, lanes: v128, rest: f64): void {
  store<f64>(total, load<f64>(total) + (f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1) + rest));
}

/** Adds each run to its total, and each distance to its column's place in `mirror`. */
export function addSums(
  line: usize,
  from: usize,
  to: usize,
  ends: usize,
  totals: usize,
  mirror: usize,
): void {
  for (let at = from * 8; at < to * 8; ends += 4, totals += 8) {
    const end = min<usize>(load<u32>(ends), to) * 8;
    let left = f64x2.splat(0);
    let right = left;
    let rest: f64 = 0;
    for (; at + 32 <= end; at += 32) {
      const first = v128.load(line + at);
      const second = v128.load(line + at, 16);
      left = f64x2.add(left, first);
      right = f64x2.add(right, second);
      v128.store(mirror + at, f64x2.add(first, v128.load(mirror + at)));
      v128.store(mirror + at, f64x2.add(second, v128.load(mirror + at, 16)), 16);
    }
    for (; at < end; at += 8) {
      const distance = load<f64>(line + at);
      rest += distance;
      store<f64>(mirror + at, distance + load<f64>(mirror + at));
    }
    addLanes(totals, f64x2.add(left, right), rest);
  }
}

/** As `addSums`, with each column's own weight in the totals and the row's `weight` in the mirror. */
export function addWeightedSums(
  line: usize,
  from: usize,
  to: usize,
  ends: usize,
  totals: usize,
  mirror: usize,
  weights: usize,
  weight: f64,
): void {
  const own = f64x2.splat(weight);
  for (let at = from * 8; at < to * 8; ends += 4, totals += 8) {
    const end = min<usize>(load<u32>(ends), to) * 8;
    let lanes = f64x2.splat(0);
    let rest: f64 = 0;
    for (; at + 16 <= end; at += 16) {
      const pair = v128.load(line + at);
      lanes = f64x2.add(lanes, f64x2.mul(pair, v128.load(weights + at)));
      v128.store(mirror + at, f64x2.add(f64x2.mul(pair, own), v128.load(mirror + at)));
    }
    for (; at < end; at += 8) {
      rest += load<f64>(line + at) * load<f64>(weights + at);
      store<f64>(mirror + at, load<f64>(line + at) * weight + load<f64>(mirror + at));
    }
    addLanes(totals, lanes, rest);
  }
}

/** Adds each run's squares to its total. */
export function addSquares(line: usize, from: usize, to: usize, ends: usize, totals: usize): void {
  for (let at = from * 8; at < to * 8; ends += 4, totals += 8) {
    const end = min<usize>(load<u32>(ends), to) * 8;
    let lanes = f64x2.splat(0);
    let rest: f64 = 0;
    for (; at + 16 <= end; at += 16) {
      const pair = v128.load(line + at);
      lanes = f64x2.add(lanes, f64x2.mul(pair, pair));
    }
    for (; at < end; at += 8) rest += load<f64>(line + at) * load<f64>(line + at);
    addLanes(totals, lanes, rest);
  }
}
