/** Values that differ by less than this share are ties: they differ only in the order of their sums. */
export const ROUNDING = 1e-12;

/**
 * R's default quantile (type 7) of values in ascending order. Where it falls among values that differ only by
 * rounding it is the least of them, so that no tie lies strictly below it.
 */
export function quantile(sorted: Float64Array, probability: number): number {
  const position = (sorted.length - 1) * probability;
  let above = Math.ceil(position);
  const below = sorted[Math.floor(position)];
  const value = below + (position - Math.floor(position)) * (sorted[above] - below);
  while (sorted[above - 1] >= value - ROUNDING * Math.abs(value)) above--;
  return Math.min(value, sorted[above]);
}
