import { createContext, createRandom, indexRange, matrixRow } from '@clustercert/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as kernels from '../src/index.js';
import { KERNELS, useKernel } from './each-kernel.js';
import { pairwiseSums, randomMatrix, relativeGap } from './pairwise.js';

const context = createContext({ threads: 1 });
const sum = (values) => values.reduce((total, value) => total + value, 0);
const quotient = (above, below) => (below > 0 ? above / below : 0);
const columnsOf = ({ rows, columns, values }, Type) =>
  Array.from({ length: columns }, (_, column) =>
    Type.from({ length: rows }, (_cell, row) => values[row * columns + column]),
  );
const term = (column) => ({
  kind: ['interval', 'nominal', 'asymmetric'][column % 3],
  weight: 1 + (column % 4),
});
const sparse = (random) => (random.uniform() < 0.6 ? 0 : random.uniform());

function mismatch(cells) {
  const shared = cells.filter(([a, b]) => a >= 0 && b >= 0);
  return quotient(shared.filter(([a, b]) => a !== b).length, shared.length);
}

function gower(cells) {
  const counted = cells
    .map(([a, b], column) => ({ a, b, ...term(column) }))
    .filter(({ a, b, kind }) => !Number.isNaN(a + b) && (kind !== 'asymmetric' || a || b));
  const parts = counted.map(
    ({ a, b, kind, weight }) => weight * (kind === 'interval' ? Math.abs(a - b) : a !== b),
  );
  return quotient(sum(parts), sum(counted.map(({ weight }) => weight)));
}

// Each definition is written out on the two rows' cells, side by side.
const measures = {
  euclidean: {
    make: kernels.euclideanDistances,
    define: (cells) => Math.hypot(...cells.map(([a, b]) => a - b)),
  },
  halfSquared: {
    make: kernels.halfSquaredDistances,
    define: (cells) => sum(cells.map(([a, b]) => (a - b) ** 2)) / 2,
  },
  manhattan: {
    make: kernels.manhattanDistances,
    define: (cells) => sum(cells.map(([a, b]) => Math.abs(a - b))),
  },
  brayCurtis: {
    draw: sparse,
    make: kernels.brayCurtisDistances,
    define: (cells) => quotient(sum(cells.map(([a, b]) => Math.abs(a - b))), sum(cells.flat())),
  },
  jaccard: {
    draw: sparse,
    make: (matrix) => kernels.jaccardDistances(matrix.rows, columnsOf(matrix, Float64Array)),
    define: (cells) =>
      quotient(cells.filter(([a, b]) => !a !== !b).length, cells.filter(([a, b]) => a || b).length),
  },
  mismatch: {
    draw: (random, _, column) => random.integer(3 + (column % 5) ** 4) - 1,
    make: (matrix) => kernels.mismatchDistances(matrix.rows, columnsOf(matrix, Int32Array), { sqrt: false }),
    define: mismatch,
  },
  // Complete rows set all 64 bits of a cell, which as a float is a NaN.
  rootMismatch: {
    draw: (random) => random.integer(2),
    make: (matrix) => kernels.mismatchDistances(matrix.rows, columnsOf(matrix, Int32Array), { sqrt: true }),
    define: (cells) => Math.sqrt(mismatch(cells)),
  },
  gower: {
    draw: (random, _, column) =>
      random.uniform() < 0.2
        ? Number.NaN
        : [random.normal(), random.integer(5), random.integer(2)][column % 3],
    make: (matrix) => kernels.gowerDistances(matrix, [...indexRange(0, matrix.columns)].map(term)),
    define: gower,
  },
};

const shapes = fc.record({
  size: fc.integer({ min: 1, max: 22 }),
  width: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 60, max: 135 })),
  k: fc.integer({ min: 1, max: 6 }),
  whole: fc.boolean(),
  seed: fc.nat(),
});

/** These count bits, in WebAssembly whatever the kernel. */
const COUNTING = ['jaccard', 'mismatch', 'rootMismatch'];

const cases = Object.keys(measures).flatMap((name) =>
  (COUNTING.includes(name) ? ['wasm'] : KERNELS).map((kernel) => [name, kernel]),
);

test.each(cases)(
  '%s in %s: between, block, sums and moments all follow the definition',
  async (name, kernel) => {
    useKernel(kernel);
    const { draw, make, define } = measures[name];
    const property = fc.asyncProperty(shapes, async ({ size, width, k, whole, seed }) => {
      const matrix = randomMatrix(size, width, draw, seed);
      const before = matrix.values.slice();
      const distances = make(matrix);
      const random = createRandom(seed, 1);
      const all = indexRange(0, size);
      const rows = whole ? all : random.sample(size, random.integer(size));
      const request = { labels: all.map(() => random.integer(k + 1) - 1), k, rows };
      const pairs = (measure) => [...rows].flatMap((i) => [...all].map((j) => measure(i, j)));
      const defined = (i, j) =>
        define([...matrixRow(matrix, i)].map((cell, at) => [cell, matrix.values[j * width + at]]));
      expect(relativeGap(pairs(distances.between), pairs(defined))).toBeLessThan(1e-13);

      const block = new Float64Array(rows.length * size);
      distances.block(rows, all, block);
      expect(relativeGap(block, pairs(distances.between))).toBe(0);

      const { sums, squares } = await distances.moments(request, context);
      const expected = pairwiseSums(distances.between, request);
      expect(relativeGap((await distances.sums(request, context)).values, expected)).toBeLessThan(1e-12);
      expect(relativeGap(sums.values, expected)).toBeLessThan(1e-12);
      expect(relativeGap(squares.values, pairwiseSums(distances.between, request, 2))).toBeLessThan(1e-12);
      const weighted = { ...request, weights: Float64Array.from(all, () => 0.1 + 3 * random.uniform()) };
      const { values } = await distances.sums(weighted, context);
      expect(relativeGap(values, pairwiseSums(distances.between, weighted))).toBeLessThan(1e-12);
      expect(Buffer.from(matrix.values.buffer).equals(Buffer.from(before.buffer))).toBe(true);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  },
);
