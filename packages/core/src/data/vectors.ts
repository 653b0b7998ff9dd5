/** The dot product of `length` values of each array, read from the given offsets. */
export function dot(left: Float64Array, right: Float64Array, length = left.length, from = 0, to = 0): number {
  let sum = 0;
  for (let at = 0; at < length; at++) sum += left[from + at] * right[to + at];
  return sum;
}

/** The squared Euclidean distance between `length` values of each array, read from the given offsets. */
export function squaredDistance(
  left: Float64Array,
  right: Float64Array,
  length = left.length,
  from = 0,
  to = 0,
): number {
  let sum = 0;
  for (let at = 0; at < length; at++) {
    const difference = left[from + at] - right[to + at];
    sum += difference * difference;
  }
  return sum;
}

/** One array of all the parts' values, in order. */
export function concatenate(parts: readonly ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(parts.reduce((count, { length }) => count + length, 0));
  let filled = 0;
  for (const part of parts) {
    all.set(part, filled);
    filled += part.length;
  }
  return all;
}
