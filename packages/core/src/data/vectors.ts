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
