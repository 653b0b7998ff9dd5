import { distanceBetween, type Pairs } from '../pairs.js';

/**
 * Changes to a sum that is kept for every candidate c. Each change replaces the term min(d(row, c), from)
 * by min(d(row, c), to), at the row's weight. Every cost that PAM compares is made of such terms, and a new medoid moves only
 * those of the rows near it, so updating the sums is far less work than forming them again.
 */
export class Changes {
  readonly rows: number[] = [];
  readonly from: number[] = [];
  readonly to: number[] = [];

  constructor(readonly sums: Float64Array) {}

  /** Rows must come in ascending order. */
  add(row: number, from: number, to: number): void {
    if (from === to) return;
    this.rows.push(row);
    this.from.push(from);
    this.to.push(to);
  }
}

/** The inner loops take four changes or four candidates at once, which makes them several times as fast. */
const GROUP = 4;
const ROWS_BETWEEN_PAUSES = 32 * GROUP;

/** Changes packed for the inner loops, and padded to whole groups with changes of nothing. */
interface Queue {
  readonly sums: Float64Array;
  readonly rows: Int32Array;
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly weights: Float64Array;
  /** Where each change's run of equal weights ends. A run is summed before it is weighted, which keeps the loops short. */
  readonly runEnds: Int32Array;
  /** The weighted total of `to − from`. */
  readonly width: number;
  /** The groups before this position have been spread. */
  next: number;
}

function toQueue({ sums, rows, from, to }: Changes, rowWeights: Float64Array): Queue {
  const length = GROUP * Math.ceil(rows.length / GROUP);
  const queue = {
    sums,
    rows: new Int32Array(length).fill(sums.length - 1),
    from: new Float64Array(length),
    to: new Float64Array(length),
    weights: new Float64Array(length),
    runEnds: new Int32Array(length).fill(length),
    width: to.reduce((total, end, at) => total + rowWeights[rows[at]] * (end - from[at]), 0),
    next: 0,
  };
  queue.rows.set(rows);
  queue.from.set(from);
  queue.to.set(to);
  for (let at = 0; at < length; at++) queue.weights[at] = rowWeights[rows[Math.min(at, rows.length - 1)]];
  for (let at = rows.length - 2; at >= 0; at--) {
    queue.runEnds[at] = queue.weights[at] === queue.weights[at + 1] ? queue.runEnds[at + 1] : at + 1;
  }
  return queue;
}

/** min(d, to) − min(d, from) is half of this plus half of `to − from`. It has no branch to mispredict. */
function bend(distance: number, from: number, to: number): number {
  return Math.abs(distance - from) - Math.abs(distance - to);
}

/** Applies the group at position `at`, whose weights are equal, to every candidate from `start` on, all later than its rows. */
function spread(
  { size, condensed, offsets }: Pairs,
  { sums, rows, from, to, weights }: Queue,
  at: number,
  start: number,
): void {
  const a = offsets[rows[at]];
  const b = offsets[rows[at + 1]];
  const c = offsets[rows[at + 2]];
  const d = offsets[rows[at + 3]];
  const [fromA, fromB, fromC, fromD] = [from[at], from[at + 1], from[at + 2], from[at + 3]];
  const [toA, toB, toC, toD] = [to[at], to[at + 1], to[at + 2], to[at + 3]];
  const half = weights[at] / 2;
  for (let candidate = start; candidate < size; candidate++) {
    const first = bend(condensed[a + candidate], fromA, toA) + bend(condensed[b + candidate], fromB, toB);
    const second = bend(condensed[c + candidate], fromC, toC) + bend(condensed[d + candidate], fromD, toD);
    sums[candidate] += (first + second) * half;
  }
}

/** As `spread`, for a group of any weights. */
function spreadSingly(
  { size, condensed, offsets }: Pairs,
  { sums, rows, from, to, weights }: Queue,
  at: number,
  start: number,
): void {
  for (let change = at; change < at + GROUP; change++) {
    const [offset, before, after, half] = [
      offsets[rows[change]],
      from[change],
      to[change],
      weights[change] / 2,
    ];
    for (let candidate = start; candidate < size; candidate++) {
      sums[candidate] += bend(condensed[offset + candidate], before, after) * half;
    }
  }
}

/** Applies the run of changes from position `start` to the group of candidates at `first`, all earlier than their rows. */
function gather(
  { condensed, offsets }: Pairs,
  { sums, rows, from, to, weights, runEnds }: Queue,
  first: number,
  start: number,
): void {
  const a = offsets[first];
  const b = offsets[first + 1];
  const c = offsets[first + 2];
  const d = offsets[first + 3];
  let sumA = 0;
  let sumB = 0;
  let sumC = 0;
  let sumD = 0;
  for (let at = start, end = runEnds[start]; at < end; at++) {
    const row = rows[at];
    const before = from[at];
    const after = to[at];
    sumA += bend(condensed[a + row], before, after);
    sumB += bend(condensed[b + row], before, after);
    sumC += bend(condensed[c + row], before, after);
    sumD += bend(condensed[d + row], before, after);
  }
  const half = weights[start] / 2;
  sums[first] += sumA * half;
  sums[first + 1] += sumB * half;
  sums[first + 2] += sumC * half;
  sums[first + 3] += sumD * half;
}

/** Completes the sums of the group of candidates at `first`. Earlier groups must have been completed. */
function completeGroup(pairs: Pairs, queue: Queue, first: number): void {
  const { sums, rows, from, to, weights, runEnds, width } = queue;
  const end = Math.min(first + GROUP, pairs.size);
  // Changes of earlier rows arrive by `spread`, and of later rows by `gather`. The few between go one by one.
  let later = queue.next;
  while (later < rows.length && rows[later] < end) later++;
  for (let candidate = first; candidate < end; candidate++) {
    let total = width;
    for (let at = queue.next; at < later; at++) {
      total += weights[at] * bend(distanceBetween(pairs, rows[at], candidate), from[at], to[at]);
    }
    sums[candidate] += total * 0.5;
  }
  for (let run = later; run < rows.length; run = runEnds[run]) gather(pairs, queue, first, run);
  for (; queue.next + GROUP <= later; queue.next += GROUP) {
    if (runEnds[queue.next] >= queue.next + GROUP) spread(pairs, queue, queue.next, end);
    else spreadSingly(pairs, queue, queue.next, end);
  }
}

/** Brings the sums up to date, reading the matrix once and in the order in which it is stored. */
export async function applyChanges(
  pairs: Pairs,
  weights: Float64Array,
  changes: readonly Changes[],
  pause: () => Promise<void>,
): Promise<void> {
  const queues = changes.filter(({ rows }) => rows.length > 0).map((some) => toQueue(some, weights));
  for (let first = 0; first < pairs.size; first += GROUP) {
    if (first % ROWS_BETWEEN_PAUSES === 0) await pause();
    for (const queue of queues) completeGroup(pairs, queue, first);
  }
}
