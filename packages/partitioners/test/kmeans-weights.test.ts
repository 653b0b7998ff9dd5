import { createContext, createRandom } from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kmeans } from '../src/index.js';
import { toCloud } from '../src/kmeans/cloud.js';
import { column, context, digits, matrixOf, uniformPoints, wholeRows } from './cases.js';
import { asSampling, counts } from './weighted-cases.js';

async function expectAsRepeated(points, numbers, k, seed) {
  const sources = Int32Array.from(numbers.flatMap((count, row) => Array(count).fill(row)));
  const seeded = createContext({ seed, threads: 1 });
  const counted = await kmeans({ starts: 2 }).partition(points, k, seeded, counts(numbers));
  const repeated = await kmeans({ starts: 2 }).partition(selectMatrixRows(points, sources), k, seeded);
  expect(digits(sources.map((row) => counted.labels[row]))).toBe(digits(repeated.labels));
  expect(counted.details.iterations).toBe(repeated.details.iterations);
  expect(Math.abs(counted.details.cost - repeated.details.cost)).toBeLessThanOrEqual(
    1e-11 * repeated.details.cost,
  );
}

test('k-means says that it takes weights', () => {
  expect(kmeans().acceptsWeights).toBe(true);
});

test('with counts, a seed gives the partition of the repeated rows, whatever the ties', async () => {
  const property = fc.asyncProperty(
    wholeRows(2),
    fc.integer({ min: 2, max: 5 }),
    fc.nat(),
    async (rows, k, seed) => {
      fc.pre(new Set(rows.map(String)).size >= k);
      const random = createRandom(seed);
      const points = matrixOf(rows.map((row) => row.map((cell) => cell / 10)));
      await expectAsRepeated(
        points,
        rows.map(() => 1 + random.integer(4)),
        k,
        seed,
      );
    },
  );
  await fc.assert(property, { seed: 1 });
});

test.each([1, 2, 3])('counts too large to repeat give the same partition too, with seed %i', async (seed) => {
  const random = createRandom(seed);
  const points = uniformPoints(80, 40);
  const numbers = Array.from({ length: 80 }, () => 1 + random.integer(16) ** 2 + random.integer(50));
  expect(toCloud(points, counts(numbers), context).points.rows).toBe(80);
  await expectAsRepeated(points, numbers, 6, seed);
});

test('a heavy row holds its centre, under counts of any size and under sampling weights', async () => {
  const points = column(0, 4, 9);
  expect(digits((await kmeans().partition(points, 2, context)).labels)).toBe('112');
  // Joining rows of weights a and b costs ab / (a + b) times their squared distance.
  const weights = counts([1e12, 1e12, 1]);
  const { labels, details } = await kmeans().partition(points, 2, context, weights);
  expect([digits(labels), details.cost]).toEqual(['122', expect.closeTo(25, 6)]);
  expect(digits((await kmeans().partition(points, 2, context, asSampling(weights))).labels)).toBe('122');
});

test('equal sampling weights change nothing', async () => {
  const points = uniformPoints(300, 4);
  const weights = asSampling(counts(Array(300).fill(0.1)));
  expect(await kmeans().partition(points, 7, context, weights)).toEqual(
    await kmeans().partition(points, 7, context),
  );
});
