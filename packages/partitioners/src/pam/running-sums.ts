import { type Pairs, rowOffset } from '../pairs.js';

/**
 * Changes to a sum that is kept for every candidate c. Each change replaces the term min(d(row, c), from)
 * by min(d(row, c), to). Every cost that PAM compares is made of such terms, and a new medoid moves only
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

/** Changes packed for the inner loops. Those before `next` are done. */
interface Queue {
  readonly sums: Float64Array;
  readonly rows: Int32Array;
  readonly from: Float64Array;
  readonly to: Float64Array;
  next: number;
}

const ROWS_BETWEEN_PAUSES = 128;

/** min(distance, to) − min(distance, from), with no branch for the processor to mispredict. */
function difference(distance: number, from: number, to: number): number {
  return (Math.abs(distance - from) - Math.abs(distance - to) + (to - from)) * 0.5;
}

/** Applies every pair that `row` makes with a later row, in both directions. */
function applyRow({ size, condensed }: Pairs, row: number, queue: Queue): void {
  const { sums, rows, from, to } = queue;
  const offset = rowOffset(size, row);
  let { next } = queue;
  for (; next < rows.length && rows[next] === row; next++) {
    const before = from[next];
    const after = to[next];
    for (let candidate = row + 1; candidate < size; candidate++) {
      sums[candidate] += difference(condensed[offset + candidate], before, after);
    }
  }
  queue.next = next;
  let total = 0;
  for (; next < rows.length; next++)
    total += difference(condensed[offset + rows[next]], from[next], to[next]);
  sums[row] += total;
}

/** Brings the sums up to date, reading the matrix once and in the order in which it is stored. */
export async function applyChanges(
  pairs: Pairs,
  changes: readonly Changes[],
  pause: () => Promise<void>,
): Promise<void> {
  const queues = changes.map(({ sums, rows, from, to }): Queue => {
    return {
      sums,
      rows: new Int32Array(rows),
      from: new Float64Array(from),
      to: new Float64Array(to),
      next: 0,
    };
  });
  for (let row = 0; row < pairs.size; row++) {
    if (row % ROWS_BETWEEN_PAUSES === 0) await pause();
    for (const queue of queues) applyRow(pairs, row, queue);
  }
}
