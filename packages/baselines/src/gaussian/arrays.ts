export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

export function dot(left: Float64Array, right: Float64Array): number {
  let total = 0;
  for (let at = 0; at < left.length; at++) total += left[at] * right[at];
  return total;
}

export function scaled(values: Float64Array, factor: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) result[at] = values[at] * factor;
  return result;
}

/** The sum of the arrays, each divided by its divisor. */
export function pool(arrays: Float64Array[], divisors: number[]): Float64Array {
  const pooled = new Float64Array(arrays[0].length);
  for (const [which, values] of arrays.entries()) {
    const factor = 1 / divisors[which];
    for (let at = 0; at < values.length; at++) pooled[at] += values[at] * factor;
  }
  return pooled;
}
