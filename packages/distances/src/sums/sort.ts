const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** Row numbers, each beside the 32 bits that it is being sorted by. */
interface Keyed {
  readonly rows: Int32Array;
  readonly keys: Int32Array;
}

/** A stable counting sort on one digit of the keys. */
function sortByDigit({ rows, keys }: Keyed, shift: number, into: Keyed, next: Int32Array): void {
  next.fill(0);
  for (let at = 0; at < keys.length; at++) next[((keys[at] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 0; digit < DIGIT_MASK; digit++) next[digit + 1] += next[digit];
  for (let at = 0; at < keys.length; at++) {
    const to = next[(keys[at] >>> shift) & DIGIT_MASK]++;
    into.rows[to] = rows[at];
    into.keys[to] = keys[at];
  }
}

/** Takes as keys the high or low half of each float, recoded so that its unsigned order is the numeric order. */
function loadKeys(values: Float64Array, high: boolean, { rows, keys }: Keyed): void {
  const float = new DataView(new ArrayBuffer(8));
  for (let at = 0; at < rows.length; at++) {
    float.setFloat64(0, values[rows[at]]);
    const top = float.getInt32(0);
    keys[at] = high ? top ^ ((top >> 31) | (1 << 31)) : float.getInt32(4) ^ (top >> 31);
  }
}

/**
 * A function that gives the rows of a column in ascending order of value, good until its next call.
 * It is a radix sort: linear, and several times quicker than sorting row numbers with a comparator.
 */
export function columnSorter(size: number): (values: Float64Array) => Int32Array {
  let [from, into] = [0, 1].map((): Keyed => ({ rows: new Int32Array(size), keys: new Int32Array(size) }));
  const next = new Int32Array(DIGIT_MASK + 2);
  return (values) => {
    for (let row = 0; row < size; row++) from.rows[row] = row;
    for (const high of [false, true]) {
      loadKeys(values, high, from);
      for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
        sortByDigit(from, shift, into, next);
        [from, into] = [into, from];
      }
    }
    return from.rows;
  };
}
