import { expect } from 'vitest';
import { createRandom, matrixRow, toMatrix } from '../src/index.js';

// Core knows no concrete method, so its tests bring the plainest possible ones.

export const straightLine = {
  name: 'straight-line',
  accepts: 'numeric',
  prepare(table) {
    const points = toMatrix(table);
    const between = (i, j) =>
      Math.hypot(...matrixRow(points, i).map((x, at) => x - matrixRow(points, j)[at]));
    return { size: table.size, between };
  },
};

export const mismatches = {
  name: 'mismatches',
  accepts: 'categorical',
  prepare: ({ size, columns }) => ({
    size,
    between: (i, j) => columns.filter(({ codes }) => codes[i] !== codes[j]).length,
  }),
};

export const reciprocal = {
  name: 'reciprocal',
  affinities: ({ means }) => ({ ...means, values: means.values.map((mean) => 1 / (mean + 1e-300)) }),
};

/** Cuts the first coordinate's range into k equal parts, numbered from the top. */
export const equalWidths = {
  name: 'equal-widths',
  needs: 'coordinates',
  partition(points, k) {
    const xs = Array.from({ length: points.rows }, (_, row) => matrixRow(points, row)[0]);
    const [least, most] = [Math.min(...xs), Math.max(...xs)];
    return { labels: xs.map((x) => Math.min(k - 1, Math.floor((k * (most - x)) / (most - least)))) };
  },
};

export const toy = { dissimilarity: straightLine, scorer: reciprocal };

export const line = (...points) => points.map((point) => [point]);

export const B = { rows: line(0, 1, 5, 7), labels: ['A', 'A', 'B', 'B'] };

/** Normal clouds whose centres are `gap` apart along the first axis. */
export function clouds({ size, k = 3, gap = 3, dimensions = 2, seed = 1 }) {
  const random = createRandom(seed);
  const labels = Array.from({ length: size }, (_, row) => row % k);
  const rows = labels.map((label) =>
    Array.from({ length: dimensions }, (_, axis) => random.normal() + (axis === 0 ? gap * label : 0)),
  );
  return { rows, labels };
}

export const matrixOf = (rows) => ({
  rows: rows.length,
  columns: rows[0].length,
  values: Float64Array.from(rows.flat()),
});

export const field = (result, name) => result.rows.map((row) => row[name]);

export const failure = (code, message) => ({ code, message: expect.stringMatching(message) });
