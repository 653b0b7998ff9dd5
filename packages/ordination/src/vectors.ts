export function dot(left: Float64Array, right: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < left.length; at++) sum += left[at] * right[at];
  return sum;
}

/** Adds `factor` times `source` to `target`. */
export function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * source[at];
}

export function multiplyBy(vector: Float64Array, factor: number): void {
  for (let at = 0; at < vector.length; at++) vector[at] *= factor;
}

/** The sum of the vectors, each times its weight. */
export function combine(vectors: readonly Float64Array[], weights: readonly number[]): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  for (let at = 0; at < vectors.length; at++) addMultiple(sum, weights[at], vectors[at]);
  return sum;
}

/** Summed about the first value, so that a constant vector has exactly that mean. */
export function mean(vector: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < vector.length; at++) sum += vector[at] - vector[0];
  return vector[0] + sum / vector.length;
}

export function subtractMean(vector: Float64Array): void {
  const center = mean(vector);
  for (let at = 0; at < vector.length; at++) vector[at] -= center;
}

/** Flips a vector so that its largest entry is positive. Among entries tied to rounding, the first decides. */
export function fixSign(vector: Float64Array): void {
  let largest = 0;
  for (let at = 0; at < vector.length; at++) {
    if (Math.abs(vector[at]) > Math.abs(largest) * (1 + 1e-7)) largest = vector[at];
  }
  if (largest < 0) multiplyBy(vector, -1);
}
