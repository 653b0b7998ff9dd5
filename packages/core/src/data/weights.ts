/** How much each row counts. Every value is above 0: a row of weight 0 is left out before any method sees it. */
export interface Weights {
  /**
   * With `counts`, a row stands for that many identical ones, and the result is that of the repeated rows.
   * With `sampling`, a row is one individual, and the values have been scaled to a mean of 1.
   */
  readonly kind: 'counts' | 'sampling';
  readonly values: Float64Array;
}

/** The weights of some of the rows. */
export function selectWeights(weights: Weights | undefined, rows: Int32Array): Weights | undefined {
  return weights && { ...weights, values: Float64Array.from(rows, (row) => weights.values[row]) };
}

/** How many individuals a row stands for. */
export function countOf(weights: Weights | undefined, row: number): number {
  return weights?.kind === 'counts' ? weights.values[row] : 1;
}

export function weightOf(weights: Weights | undefined, row: number): number {
  return weights ? weights.values[row] : 1;
}

/** How many of the individuals that `size` rows stand for pass a test. */
export function countWhere(
  size: number,
  weights: Weights | undefined,
  test: (row: number) => boolean,
): number {
  let count = 0;
  for (let row = 0; row < size; row++) if (test(row)) count += countOf(weights, row);
  return count;
}
