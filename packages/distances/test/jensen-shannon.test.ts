import { createContext, createRandom, indexRange, toTable } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
// Workers load the built package.
import { jensenShannon as built } from '../dist/index.js';
import { jensenShannon } from '../src/index.js';
import { context, pairs, prepare } from './prepare.js';

test("counts with zeros give SciPy's pdist(rows, 'jensenshannon')", async () => {
  const rows = [
    [3, 0, 1, 7, 7],
    [1, 2, 2, 0, 9],
    [0, 0, 5, 1, 0],
    [12, 4, 0, 3, 3],
  ];
  const expected = [
    0.4688445146193258, 0.6477308456001043, 0.4456693403415917, 0.6999629871137796, 0.539037210552911,
    0.767387596939561,
  ];
  expect(largestGap(await pairs(jensenShannon(), rows), expected)).toBeLessThan(1e-15);
});

test('multiples of a row are at exactly 0, and rows with nothing in common at the root of ln 2', async () => {
  const [triple, huge, apart] = await pairs(jensenShannon(), [
    [7, 5, 0],
    [21, 15, 0],
    [7 * 2 ** 1021, 5 * 2 ** 1021, 0],
    [0, 0, 1],
  ]);
  expect([triple, huge]).toEqual([0, 0]);
  expect(apart).toBeCloseTo(Math.sqrt(Math.LN2), 15);
});

test.each([1e-4, 1e-7, 1e-10])('shares that differ by %d keep their digits', async (gap) => {
  // To second order, the divergence is the sum of (p − q)² / 8m.
  const [distance] = await pairs(jensenShannon(), [
    [0.5, 0.5],
    [0.5 + gap, 0.5 - gap],
  ]);
  expect(distance / (gap / Math.SQRT2)).toBeCloseTo(1, 5);
});

test('a share far below its partner counts as an absent one does', async () => {
  const [distance] = await pairs(jensenShannon(), [
    [1, 1e-300],
    [1, 1e-12],
  ]);
  expect(distance / Math.sqrt((1e-12 * Math.LN2) / 2)).toBeCloseTo(1, 10);
});

test('a negative value and a row of zeros are refused by name', async () => {
  await expect(
    prepare(jensenShannon(), [
      [1, 2],
      [3, -1],
    ]),
  ).rejects.toThrow('row "2", column "V2" is -1');
  await expect(
    prepare(jensenShannon(), [
      [1, 2],
      [0, 0],
    ]),
  ).rejects.toThrow('row "2" is all zeros');
});

test('sums are the same to the last bit on one thread and on two', async () => {
  const random = createRandom(1);
  const rows = indexRange(0, 1200);
  const table = toTable(Array.from(rows, () => Array.from({ length: 20 }, () => random.uniform())));
  const distances = await built().prepare(table, context);
  const request = { labels: rows.map((row) => row % 3), k: 3, rows };
  expect(await distances.sums(request, createContext({ threads: 2 }))).toEqual(
    await distances.sums(request, context),
  );
});
