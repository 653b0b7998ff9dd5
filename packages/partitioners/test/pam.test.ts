import { createContext, type Distances } from '@clustercert/core';
import { euclideanDistances } from '@clustercert/kernels';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pam } from '../src/index.js';
import {
  cityBlock,
  context,
  digits,
  line,
  R,
  REAL,
  realDistances,
  TIED,
  uniformPoints,
  wholeRows,
  withWarnings,
} from './cases.js';

const rowsOf = ({ size }: Distances) => [...Array(size).keys()];
const ascending = (rows) => Array.from(rows).sort((a, b) => a - b);

const costOf = (distances, medoids) =>
  rowsOf(distances).reduce(
    (sum, row) => sum + Math.min(...medoids.map((at) => distances.between(row, at))),
    0,
  );

const swapsOf = (distances, medoids) =>
  rowsOf(distances)
    .filter((row) => !medoids.includes(row))
    .flatMap((row) => medoids.map((_, slot) => ascending(medoids.with(slot, row))));

/** SWAP by the definition: try every swap, and take the first of the best. */
function swapByDefinition(distances, start) {
  const cheaper = (a, b) => (costOf(distances, b) < costOf(distances, a) ? b : a);
  const best = swapsOf(distances, start).reduce(cheaper, start);
  return best === start ? start : swapByDefinition(distances, best);
}

async function expectAsR(distances, partitions) {
  for (const expected of partitions) {
    const { labels, medoids, details } = await pam().partition(distances, expected.k, context);
    expect(Array.from(medoids, (row) => row + 1)).toEqual(expected.medoids);
    expect(digits(labels)).toBe(expected.pam);
    expect(details.cost).toBeCloseTo(expected.cost, 9);
    expect(details).toMatchObject({ variant: 'classic', converged: true });
  }
}

describe('classic', () => {
  test.each(Object.keys(REAL))("gives R's medoids, labels and cost on %s", async (name) => {
    await expectAsR(await realDistances(name), R.real[name].partitions);
  });

  test('breaks ties as R does', async () => {
    for (const { distances, partitions } of TIED) await expectAsR(distances, partitions);
  });

  test('agrees with R on 2,100 rows', async () => {
    await expectAsR(euclideanDistances(uniformPoints(2100, 5)), R.large);
  });

  test('its running sums choose the swaps that the definition does', async () => {
    let swaps = 0;
    const property = fc.asyncProperty(wholeRows(20), fc.integer({ min: 2, max: 5 }), async (rows, k) => {
      const distances = cityBlock(rows);
      const built = await pam({ maxIterations: 0 }).partition(distances, k, context);
      const { medoids, details } = await pam().partition(distances, k, context);
      expect(ascending(medoids)).toEqual(swapByDefinition(distances, ascending(built.medoids)));
      swaps += details.iterations;
    });
    await fc.assert(property, { seed: 1 });
    expect(swaps).toBeGreaterThan(50);
  });

  test.each([1e-30, 1e30])('distances multiplied by %d give the same medoids', async (factor) => {
    const distances = euclideanDistances(uniformPoints(201, 3));
    const scaled = { size: 201, between: (i, j) => distances.between(i, j) * factor };
    const expected = await pam().partition(distances, 4, context);
    expect((await pam().partition(scaled, 4, context)).medoids).toEqual(expected.medoids);
  });

  test('a gross outlier does not blur the choice among the other rows', async () => {
    const { medoids } = await pam().partition(line(0, 1, 3, 10, 12, 13, 1e13), 3, context);
    expect([...medoids]).toEqual([1, 4, 6]);
  });
});

describe.each(['classic', 'faster', 'clara'])('%s', (variant) => {
  test('3, 3, 3, 8 with k = 3 gives three clusters, each holding its medoid, and a warning', async () => {
    const [listening, warnings] = withWarnings();
    const { labels, medoids } = await pam({ variant }).partition(line(3, 3, 3, 8), 3, listening);
    expect(Array.from(medoids, (row) => labels[row])).toEqual([0, 1, 2]);
    expect(warnings).toEqual([expect.stringContaining('Identical rows')]);
  });

  test('ends where no swap helps, with each row at its nearest medoid', async () => {
    const property = fc.asyncProperty(wholeRows(5), fc.integer({ min: 2, max: 5 }), async (rows, k) => {
      const distances = cityBlock(rows);
      const { labels, medoids, details } = await pam({ variant }).partition(distances, k, context);
      const assigned = labels.reduce((sum, label, row) => sum + distances.between(row, medoids[label]), 0);
      expect([assigned, details.cost]).toEqual(Array(2).fill(costOf(distances, [...medoids])));
      const rivals = swapsOf(distances, [...medoids]).map((swapped) => costOf(distances, swapped));
      expect(Math.min(...rivals)).toBeGreaterThanOrEqual(details.cost);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('says when it runs out of iterations', async () => {
    const [listening, warnings] = withWarnings();
    const distances = euclideanDistances(uniformPoints(200, 2));
    const { details } = await pam({ variant, maxIterations: 1 }).partition(distances, 8, listening);
    expect(details).toMatchObject({ variant, iterations: 1, converged: false });
    expect(warnings).toEqual([expect.stringContaining('Raise its maxIterations')]);
  });

  test.each([Number.NaN, Infinity])('refuses a distance of %d', async (value) => {
    const distances = { size: 6, between: (i, j) => (i * j === 20 ? value : Math.abs(i - j)) };
    await expect(pam({ variant }).partition(distances, 2, context)).rejects.toMatchObject({
      code: 'invalid-data',
    });
  });
});

describe('large data', () => {
  test.each([
    ['faster', 1.01],
    ['clara', 1.03],
  ])("%s comes within a factor %s of R's classic cost", async (variant, factor) => {
    const { details } = await pam({ variant }).partition(
      euclideanDistances(uniformPoints(2100, 5)),
      8,
      context,
    );
    expect(details.cost).toBeLessThan(R.large[0].cost * factor);
  });

  test("clara's medoids follow the seed, and improve with more starts", async () => {
    const distances = euclideanDistances(uniformPoints(600, 2));
    const run = (seed, starts) =>
      pam({ variant: 'clara', sampleSize: 20, starts }).partition(distances, 6, createContext({ seed }));
    expect(await run(1, 1)).toEqual(await run(1, 1));
    expect((await run(2, 1)).medoids).not.toEqual((await run(1, 1)).medoids);
    expect((await run(1, 30)).details.cost).toBeLessThan((await run(1, 1)).details.cost);
  });

  test("clara's sample must be larger than k", async () => {
    const attempt = pam({ variant: 'clara', sampleSize: 3 }).partition(line(1, 2, 3, 4, 5), 3, context);
    await expect(attempt).rejects.toThrow('sampleSize of pam must be above k');
  });

  test('past 10,000 rows the default is faster if its matrix fits, and otherwise clara', async () => {
    const distances = euclideanDistances(uniformPoints(10_001, 2));
    const variantWith = async (maxMemory) =>
      (await pam({ maxIterations: 0 }).partition(distances, 2, createContext({ maxMemory }))).details.variant;
    expect([await variantWith(0.41), await variantWith(0.4)]).toEqual(['faster', 'clara']);
  });

  test.each(['classic', 'faster'])(
    '%s refuses a matrix that would not fit, with the way round',
    async (variant) => {
      await expect(
        pam({ variant }).partition({ size: 100_000, between: () => 1 }, 2, context),
      ).rejects.toMatchObject({
        code: 'too-large',
        message: expect.stringMatching(/40 GB.*"variant":"clara"/),
      });
    },
  );
});
