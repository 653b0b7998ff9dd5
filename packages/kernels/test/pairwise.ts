import { createRandom, indexRange, matrixRow } from '@clustercert/core';

/** A seeded matrix whose cells come from `draw(random, row, column)`. */
export function randomMatrix(rows, columns, draw = (random, _row, _column) => random.normal(), seed = 1) {
  const random = createRandom(seed);
  const values = Float64Array.from({ length: rows * columns }, (_, cell) =>
    draw(random, Math.floor(cell / columns), cell % columns),
  );
  return { rows, columns, values };
}

/** Asks for every row's sums, with the clusters dealt out in turn. */
export function everyRow(size, k) {
  return { labels: indexRange(0, size).map((row) => row % k), k, rows: indexRange(0, size) };
}

/** Euclidean distances by the direct sum in column order. */
export function directDistance(points) {
  const rows = Array.from({ length: points.rows }, (_, row) => matrixRow(points, row));
  return (i, j) => {
    let sum = 0;
    for (let at = 0; at < points.columns; at++)
      sum += (rows[i][at] - rows[j][at]) * (rows[i][at] - rows[j][at]);
    return Math.sqrt(sum);
  };
}

/** The slow obvious sums of `between`, raised to a power. */
export function pairwiseSums(between, { labels, k, rows, weights = undefined }, power = 1) {
  const sums = new Float64Array(rows.length * k);
  for (const [at, row] of rows.entries()) {
    for (let other = 0; other < labels.length; other++) {
      if (labels[other] >= 0)
        sums[at * k + labels[other]] += (weights?.[other] ?? 1) * between(row, other) ** power;
    }
  }
  return sums;
}

/** The largest error as a share of the expected value. It is infinite unless every 0 is matched exactly. */
export function relativeGap(actual, expected) {
  if (actual.length !== expected.length) throw new Error('The lengths differ.');
  return expected.reduce(
    (gap, value, at) => Math.max(gap, actual[at] === value ? 0 : Math.abs(actual[at] / value - 1)),
    0,
  );
}
