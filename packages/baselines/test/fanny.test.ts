import { fromCondensed } from '@clustercert/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fanny } from '../src/index.js';
import { everyFifth, expectSound, groupedRows, membershipGap, reference, run, sets, spell } from './fits.js';

const gaps = (left, right) => left.map((value, at) => Math.abs(value - right[at]));
const measures = {
  euclidean: (left, right) => Math.hypot(...gaps(left, right)),
  cubed: (left, right) => Math.hypot(...gaps(left, right)) ** 3,
  manhattan: (left, right) => gaps(left, right).reduce((sum, gap) => sum + gap),
  maximum: (left, right) => Math.max(...gaps(left, right)),
  mismatch: (left, right) => left.filter((value, at) => value !== right[at]).length / left.length,
};
const distancesOf = (rows, name = 'euclidean') => ({
  size: rows.length,
  between: (i, j) => measures[name](rows[i], rows[j]),
});

test.each(reference.fanny)(
  "memberships match R's on $set, $distance, k = $k, exponent $exponent",
  async (expected) => {
    const { set, distance, k, exponent } = expected;
    const { rows, details } = await run(fanny({ exponent }), distancesOf(sets[set], distance), k);
    expect(membershipGap(everyFifth(rows), expected.memberships)).toBeLessThan(1e-5);
    expect(details.cost / expected.cost).toBeCloseTo(1, 9);
    expect(details.dunn).toBeCloseTo(expected.dunn, 5);
    expect(details).toMatchObject({ converged: true, flat: false });
  },
);

test('flat memberships are reported, and the exponent in the hint mends them', async () => {
  const distances = distancesOf(groupedRows(45, 30, 3, 2));
  const flat = await run(fanny(), distances, 3);
  expect(flat.details).toMatchObject({ flat: true, distinctClusters: 1 });
  expect(flat.warnings).toEqual([
    expect.stringMatching(/close to 1\/3.*Lower its exponent.*"exponent":1\.5/),
  ]);
  const crisper = await run(fanny({ exponent: 1.5 }), distances, 3);
  expect(spell(crisper.labels)).toBe('123'.repeat(15));
  expect(crisper.warnings).toEqual([]);
});

test('clusters that coincide are reported', async () => {
  const { details, warnings } = await run(fanny(), distancesOf(groupedRows(40, 30, 2, 4)), 4);
  expect(details).toMatchObject({ flat: false, distinctClusters: 2 });
  expect(warnings).toEqual([expect.stringMatching(/Only 2 of fanny's 4 clusters differ/)]);
});

test('running out of iterations is reported, with a hint to lower the exponent', async () => {
  const { details, warnings } = await run(fanny({ maxIterations: 2 }), distancesOf(sets.iris), 3);
  expect(details).toMatchObject({ converged: false, iterations: 2 });
  expect(warnings).toEqual([expect.stringMatching(/did not converge in 2 iterations\. Lower its exponent/)]);
});

test('k groups of exact duplicates get hard memberships at no cost', async () => {
  const { rows, details } = await run(fanny(), distancesOf([[1], [1], [5], [5], [9], [9]]), 3);
  const hard = [0, 0, 1, 1, 2, 2].map((own) => [0, 1, 2].map((cluster) => Number(cluster === own)));
  expect(membershipGap(rows, hard)).toBeLessThan(1e-9);
  expect(details.cost).toBeCloseTo(0, 12);
});

test('identical rows are shared equally', async () => {
  const { rows, details } = await run(fanny(), { size: 4, between: () => 0 }, 2);
  expect(rows).toEqual(Array(4).fill([0.5, 0.5]));
  expect(details.flat).toBe(true);
});

test('multiplying the dissimilarities by a constant changes nothing', async () => {
  const plain = distancesOf(sets.arrests);
  const tiny = { ...plain, between: (i, j) => plain.between(i, j) * 1e-150 };
  expect(membershipGap((await run(fanny(), tiny, 3)).rows, (await run(fanny(), plain, 3)).rows)).toBeLessThan(
    1e-9,
  );
});

test('no dissimilarity, however far from a metric, gives NaN', async () => {
  const pairs = fc.array(fc.constantFrom(0, 0, 1e-9, 1, 2, 1e6), { minLength: 28, maxLength: 28 });
  const exponents = fc.constantFrom(1.0001, 1.2, 2, 20);
  const property = fc.asyncProperty(
    pairs,
    fc.integer({ min: 1, max: 7 }),
    exponents,
    async (cells, k, exponent) =>
      expectSound(await run(fanny({ exponent }), fromCondensed(8, Float64Array.from(cells)), k)),
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('an exponent of 1, too large a k and a matrix that would not fit are refused', async () => {
  expect(() => fanny({ exponent: 1 })).toThrow(/above 1/);
  await expect(run(fanny(), distancesOf([[1], [2]]), 2)).rejects.toMatchObject({ code: 'invalid-k' });
  await expect(run(fanny(), { size: 1e5, between: () => 1 }, 2)).rejects.toThrow(
    /100,000 rows would take 80 GB/,
  );
});
