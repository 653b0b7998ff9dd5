/** Values, each beside its row. */
interface SortedColumn {
  readonly values: Float64Array;
  readonly rows: Int32Array;
}

/** Few enough that the end of every bucket stays in the cache while they fill. */
const MOST_BUCKETS = 1024;
const MOST_TO_INSERT = 24;

function insertionSort({ values, rows }: SortedColumn): void {
  for (let at = 1; at < values.length; at++) {
    const value = values[at];
    const row = rows[at];
    let to = at;
    for (; to > 0 && values[to - 1] > value; to--) {
      values[to] = values[to - 1];
      rows[to] = rows[to - 1];
    }
    values[to] = value;
    rows[to] = row;
  }
}

/** Deals a stretch into buckets of equal width, and those again, until each is short or holds one value. */
function deal(column: SortedColumn, spare: SortedColumn, start: number, end: number): void {
  const { values, rows } = column;
  let least = values[start];
  let greatest = least;
  for (let at = start; at < end; at++) {
    if (values[at] < least) least = values[at];
    if (values[at] > greatest) greatest = values[at];
  }
  if (least === greatest) return;
  const range = greatest - least;
  const last = Math.min(MOST_BUCKETS, end - start) - 1;
  const next = new Int32Array(last + 2);
  for (let at = start; at < end; at++) next[((((values[at] - least) / range) * last) | 0) + 1]++;
  next[0] = start;
  for (let bucket = 0; bucket < last; bucket++) next[bucket + 1] += next[bucket];
  for (let at = start; at < end; at++) {
    const to = next[(((values[at] - least) / range) * last) | 0]++;
    spare.values[to] = values[at];
    spare.rows[to] = rows[at];
  }
  values.set(spare.values.subarray(start, end), start);
  rows.set(spare.rows.subarray(start, end), start);
  for (let bucket = 0, from = start; bucket <= last; from = next[bucket++]) {
    if (next[bucket] - from > MOST_TO_INSERT) deal(column, spare, from, next[bucket]);
  }
}

/**
 * A function that sorts a column of finite values, into arrays that are good until its next call.
 * It is a bucket sort: about linear, and many times quicker than sorting row numbers with a comparator.
 */
export function columnSorter(size: number): (values: Float64Array) => SortedColumn {
  const [column, spare] = [0, 1].map(() => ({ values: new Float64Array(size), rows: new Int32Array(size) }));
  return (values) => {
    column.values.set(values);
    for (let row = 0; row < size; row++) column.rows[row] = row;
    if (size > MOST_TO_INSERT) deal(column, spare, 0, size);
    insertionSort(column);
    return column;
  };
}
