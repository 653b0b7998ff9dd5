import {
  assess,
  createContext,
  fromCondensed,
  indexRange,
  type Random,
  toCondensed,
  toMatrix,
  toTable,
} from '@clustercert/core';
import { euclidean, gower, manhattan, smd } from '@clustercert/distances';
import { largestGap, records } from '@clustercert/fixtures';
import { euclideanDistances } from '@clustercert/kernels';
import { hierarchical, pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { leadingAxes } from '../src/axes.js';
import { NO_CLUSTERS, testStructure, withStructure } from '../src/index.js';
import { distanceTable, halfSquares } from '../src/squares.js';
import { tightness } from '../src/structure/tightness.js';
import { blobs, EUCLIDEAN, iris, noise, repeated, three } from './cases.js';

const normal = (random: Random): number => random.normal();
const points = toMatrix(toTable(noise(110, 4, normal)));
const finds = async (...given: Parameters<typeof testStructure>): Promise<boolean> =>
  (await testStructure(...given)).clustered;

describe('the parts of the test', () => {
  it('tabulates the distances that are measured pair by pair', () => {
    const distances = euclideanDistances(points);
    const rows = indexRange(0, 110).filter((row) => row % 11 > 0);
    const slow = [...rows].flatMap((i) => [...rows].map((j) => distances.between(i, j)));
    expect([...distanceTable(distances, rows).values]).toEqual(slow);
  });

  it("finds the sums of squares of hierarchical's Ward tree", async () => {
    const total = halfSquares(points).values.reduce((sum, half) => sum + half) / points.rows;
    const expected = [];
    for (let k = 2, within = total; k <= 6; k++) {
      const { details } = await hierarchical().partition(euclideanDistances(points), k, createContext());
      within -= (details?.nextHeight as number) ** 2 / 2;
      expected.push(Math.log(within / total));
    }
    expect(largestGap(tightness(halfSquares(points), 6), expected)).toBeLessThan(1e-12);
  });

  it('reproduces points of few dimensions exactly from their distances', async () => {
    const halves = halfSquares(points);
    const axes = await leadingAxes({ ...halves, values: halves.values.map((half) => 2 * half) }, 20);
    expect(axes.columns).toBe(4);
    expect(largestGap(halfSquares(axes).values, halves.values)).toBeLessThan(1e-9);
  });
});

describe('testStructure', () => {
  it('finds clusters in numbers, in categories with missing cells, and in mixed columns', async () => {
    expect(await finds(iris, EUCLIDEAN)).toBe(true);
    expect(await finds(records('votes.csv', ['party']).slice(0, 100), { dissimilarity: smd() })).toBe(true);
    expect(await finds(records('penguins.csv', ['species']), { dissimilarity: gower() })).toBe(true);
  });

  it('finds clusters in a precomputed matrix, in one column, and in 2,000', async () => {
    const distances = await manhattan().prepare(toTable(three), createContext());
    expect(await finds(fromCondensed(60, await toCondensed(distances, createContext(), '')))).toBe(true);
    expect(await finds(blobs([[0], [10]], [50, 10]), EUCLIDEAN)).toBe(true);
    expect(await finds(blobs([[0], [40]], [20], 2000), EUCLIDEAN)).toBe(true);
  });

  it('finds clusters that lie in the continuous columns alone, beside an unrelated item', async () => {
    const rows = three.map((row, at) => [...row, at % 2 ? 'yes' : 'no']);
    expect(await finds(rows, { dissimilarity: gower() })).toBe(true);
  });

  it.each([
    ['uniform', (random: Random) => random.uniform(), euclidean()],
    ['Gaussian', normal, euclidean()],
    ['log-normal', (random: Random) => Math.exp(random.normal()), euclidean()],
    ['yes-or-no', (random: Random) => random.integer(2), euclidean()],
    ['rating', (random: Random) => 'abc'[random.integer(3)], smd()],
  ])('finds none in independent %s columns', async (_, draw, dissimilarity) => {
    expect(await finds(noise<number | string>(150, 3, draw), { dissimilarity })).toBe(false);
  });

  it('does not take copies of rows for clusters, and says that it counted them once', async () => {
    const warnings: string[] = [];
    const rows = repeated(noise(20, 3, normal), new Array(20).fill(10));
    expect(await finds(rows, { ...EUCLIDEAN, onWarning: (warning) => warnings.push(warning) })).toBe(false);
    expect(warnings).toEqual([expect.stringContaining('20 distinct rows')]);
  });

  it('gives no evidence for constant rows or fewer than six', async () => {
    for (const rows of [noise(30, 2, () => 1), [[0], [1], [50], [51], [99]]]) {
      expect(await testStructure(rows, EUCLIDEAN)).toEqual({ evidence: 0, clustered: false });
    }
  });

  it.each([
    ['weights', 'the 30 rows count as only 1. Check the largest weights'],
    ['counts', 'had only 1 distinct row. Check the largest counts'],
  ])('names the %s as the cause when one dwarfs the rest', async (kind, cause) => {
    const rows = Array.from({ length: 30 }, (_, row) => [row, Math.sin(row)]);
    const warnings: string[] = [];
    const onWarning = (warning: string): number => warnings.push(warning);
    await testStructure(rows, { ...EUCLIDEAN, [kind]: rows.map(([row]) => (row ? 1 : 1e8)), onWarning });
    expect(warnings).toContainEqual(expect.stringContaining(cause));
  });

  it('gives with counts the result of the repeated rows', async () => {
    const rows = [
      [0, 0, 0],
      [1, 1, 1],
      [0, 1, 0],
      [1, 0, 1],
    ];
    const counts = [40, 30, 2, 3];
    const structure = await testStructure(rows, { ...EUCLIDEAN, counts });
    expect(structure).toEqual(await testStructure(repeated(rows, counts), EUCLIDEAN));
    expect(structure.clustered).toBe(true);
  });

  it('overlooks clusters whose rows have almost no weight', async () => {
    const weights = three.map((_, row) => (row < 20 ? 1 : 1e-6));
    expect(await finds(three, { ...EUCLIDEAN, weights })).toBe(false);
  });

  it('gives finite evidence on any small table, in any units', async () => {
    const cell = fc.oneof(fc.integer({ min: 0, max: 2 }), fc.integer({ min: -999, max: 999 }));
    const table = fc.integer({ min: 1, max: 3 }).chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
        minLength: 3,
        maxLength: 24,
        size: 'max',
      }),
    );
    const distance = fc.constantFrom(euclidean(), manhattan(), smd());
    await fc.assert(
      fc.asyncProperty(
        table,
        fc.constantFrom(1, 1e-130, 1e100),
        distance,
        async (rows, unit, dissimilarity) => {
          const inUnits = rows.map((row) => row.map((value) => value * unit));
          return Number.isFinite((await testStructure(inUnits, { dissimilarity })).evidence);
        },
      ),
      { seed: 1, numRuns: 40 },
    );
  });
});

describe('withStructure', () => {
  const run = { ...EUCLIDEAN, partitioner: pam(), k: 2, scorer: silhouette(), seed: 5 };

  it("adds what testStructure finds with the assessment's seed", async () => {
    const { summary, warnings } = await withStructure(await assess(three, run));
    expect(summary.structure).toEqual(await testStructure(three, { ...EUCLIDEAN, seed: 5 }));
    expect(warnings).not.toContain(NO_CLUSTERS);
  });

  it('says first of all that there is no evidence of clusters', async () => {
    expect((await withStructure(await assess(noise(40, 9, normal), run))).warnings[0]).toBe(NO_CLUSTERS);
  });
});
