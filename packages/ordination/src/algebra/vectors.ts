export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

/** Adds `factor` times `source` to `target`. */
export function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * source[at];
}

export function multiplyBy(vector: Float64Array, factor: number): void {
  for (let at = 0; at < vector.length; at++) vector[at] *= factor;
}

export function scaled(vector: Float64Array, factor: number): Float64Array {
  const copy = vector.slice();
  multiplyBy(copy, factor);
  return copy;
}

/** The sum of the vectors, each times its weight. */
export function combine(vectors: readonly Float64Array[], weights: ArrayLike<number>): Float64Array {
  const total = new Float64Array(vectors[0].length);
  for (let at = 0; at < vectors.length; at++) addMultiple(total, weights[at], vectors[at]);
  return total;
}

/** Summed about the first value, so that a constant vector has exactly that mean. */
export function mean(vector: Float64Array, weights?: Float64Array): number {
  let total = 0;
  for (let at = 0; at < vector.length; at++) total += (vector[at] - vector[0]) * (weights ? weights[at] : 1);
  return vector[0] + total / (weights ? sum(weights) : vector.length);
}

export function subtractMean(vector: Float64Array, weights?: Float64Array): void {
  const center = mean(vector, weights);
  for (let at = 0; at < vector.length; at++) vector[at] -= center;
}

/** Multiplies each entry by its own factor. No factors stand for ones. */
export function multiplyEach(vector: Float64Array, factors?: Float64Array): void {
  if (factors) for (let at = 0; at < vector.length; at++) vector[at] *= factors[at];
}

/** Flips a vector so that its largest entry is positive. Among entries tied to rounding, the first decides. */
export function fixSign(vector: Float64Array): void {
  let largest = 0;
  for (let at = 0; at < vector.length; at++) {
    if (Math.abs(vector[at]) > Math.abs(largest) * (1 + 1e-7)) largest = vector[at];
  }
  if (largest < 0) multiplyBy(vector, -1);
}
