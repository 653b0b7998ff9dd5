import { createContext, matrixRow } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import { euclideanDistances } from '@clustercert/kernels';
import fc from 'fast-check';
import { agnes } from 'ml-hclust';
import { describe, expect, test, vi } from 'vitest';
import { isReducible, LINKAGES } from '../src/hierarchical/linkages.js';
import { cut } from '../src/hierarchical/merges.js';
import { growTree } from '../src/hierarchical/tree.js';
import { WardClusters } from '../src/hierarchical/ward-clusters.js';
import { hierarchical } from '../src/index.js';
import {
  cityBlock,
  context,
  digits,
  line,
  matrixOf,
  R,
  REAL,
  realDistances,
  TIED,
  uniformPoints,
  wholeRows,
  withWarnings,
} from './cases.js';

const ML_NAMES = { 'ward.D': 'ward', 'ward.D2': 'ward2', mcquitty: 'wpgma' };
const MATRIX_FREE = { single: 'spanning-tree', 'ward.D2': 'centroid-chain' };

const labelsOf = async (linkage, distances, k) =>
  digits((await hierarchical({ linkage }).partition(distances, k, context)).labels);

const heightsOf = async (distances, linkage, algorithm) =>
  (await growTree(distances, linkage, algorithm, context)).map(({ height }) => height);

const algorithmsFor = (linkage) =>
  ['neighbour-list', isReducible(linkage) && 'matrix-chain', MATRIX_FREE[linkage]].filter(Boolean);

describe.each(LINKAGES)('%s', (linkage) => {
  test.each(Object.keys(REAL))("gives the labels of R's cutree on %s", async (name) => {
    const distances = await realDistances(name);
    for (const { k, trees } of R.real[name].partitions) {
      expect(await labelsOf(linkage, distances, k)).toBe(trees[linkage]);
    }
  });

  test('breaks ties as R does', async () => {
    for (const { distances, partitions } of TIED) {
      for (const { k, trees } of partitions)
        expect(await labelsOf(linkage, distances, k)).toBe(trees[linkage]);
    }
  });

  test('agrees with R on 2,100 rows, by the algorithm for large data', async () => {
    const distances = euclideanDistances(uniformPoints(2100, 5));
    const { labels, details } = await hierarchical({ linkage }).partition(distances, 8, context);
    expect(digits(labels)).toBe(R.large[0].trees[linkage]);
    expect(details.algorithm).toBe(algorithmsFor(linkage).at(-1));
  });

  test.each(algorithmsFor(linkage))('%s gives the heights of R and of ml-hclust', async (algorithm) => {
    const small = euclideanDistances(uniformPoints(40, 3));
    expect(largestGap(await heightsOf(small, linkage, algorithm), R.heights[linkage])).toBeLessThan(1e-12);

    const points = uniformPoints(120, 7);
    const rows = Array.from({ length: 120 }, (_, row) => [...matrixRow(points, row)]);
    const expected = [];
    agnes(rows, { method: ML_NAMES[linkage] ?? linkage }).traverse(({ isLeaf, height }) => {
      if (!isLeaf) expected.push(height);
    });
    const heights = await heightsOf(euclideanDistances(points), linkage, algorithm);
    expect(largestGap(Float64Array.from(heights).sort(), Float64Array.from(expected).sort())).toBeLessThan(
      1e-12,
    );
  });

  test('every algorithm makes exactly k clusters, whatever the ties', async () => {
    const property = fc.asyncProperty(wholeRows(2, 70), fc.integer({ min: 2, max: 5 }), async (rows, k) => {
      const distances = euclideanDistances(matrixOf(rows.map((row) => row.map((cell) => cell / 10))));
      for (const algorithm of algorithmsFor(linkage)) {
        expect(new Set(cut(await growTree(distances, linkage, algorithm, context), k)).size).toBe(k);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

test('4, 8, 13, 19, 20 is split one way by ward.D and another by ward.D2, the default', async () => {
  expect(await labelsOf('ward.D', line(4, 8, 13, 19, 20), 2)).toBe('11122');
  expect(await labelsOf(undefined, line(4, 8, 13, 19, 20), 2)).toBe('11222');
});

test('single linkage cuts 0, 2, 4, 6 by merge order, and the heights show the tie', async () => {
  const { labels, details } = await hierarchical({ linkage: 'single' }).partition(
    line(0, 2, 4, 6),
    2,
    context,
  );
  expect(digits(labels)).toBe('1112');
  expect(details).toMatchObject({ height: 2, nextHeight: 2 });
});

test('parting identical rows brings a warning', async () => {
  const [listening, warnings] = withWarnings();
  await hierarchical().partition(line(3, 3, 3, 8), 2, listening);
  expect(warnings).toEqual([]);
  await hierarchical().partition(line(3, 3, 3, 8), 3, listening);
  expect(warnings).toEqual([expect.stringContaining('Identical rows')]);
});

test('with no rounding, the chain breaks ties as the list does', async () => {
  const property = fc.asyncProperty(
    wholeRows(3),
    fc.constantFrom('complete', 'mcquitty'),
    async (rows, linkage) => {
      const grow = (algorithm) => growTree(cityBlock(rows), linkage, algorithm, context);
      expect(await grow('matrix-chain')).toEqual(await grow('neighbour-list'));
    },
  );
  await fc.assert(property, { seed: 1 });
});

describe('with no matrix', () => {
  const cramped = createContext({ maxMemory: 1e-6 });

  test.each([1, 2, 20])(
    "in %d dimensions, Ward's short lists save searches and change no merge",
    async (columns) => {
      const distances = euclideanDistances(uniformPoints(700, columns));
      const search = vi.spyOn(WardClusters.prototype, 'search');
      const actual = await growTree(distances, 'ward.D2', 'centroid-chain', context);
      const fullSearches = search.mock.calls.filter(([, , bound]) => bound === Infinity).length;
      search.mockRestore();
      const expected = await growTree(distances, 'ward.D2', 'neighbour-list', context);
      const flatten = (merges) => merges.map(({ low, high, height }) => [low, high, height]);
      expect(largestGap(flatten(actual), flatten(expected))).toBeLessThan(1e-11);
      expect(fullSearches).toBeLessThan(700);
    },
  );

  test('adding 1e9 to the data changes neither the labels nor the heights of ward.D2', async () => {
    const points = uniformPoints(400, 3);
    const run = (offset) => {
      const values = points.values.map((value) => Math.round(value * 1024) / 1024 + offset);
      return hierarchical().partition(euclideanDistances({ ...points, values }), 30, cramped);
    };
    const plain = await run(0);
    expect(await run(1e9)).toEqual(plain);
    expect(plain.details.algorithm).toBe('centroid-chain');
  });

  test('single linkage works from any distances, and asks for each pair once', async () => {
    const between = vi.fn(euclideanDistances(uniformPoints(40, 3)).between);
    const { details } = await hierarchical({ linkage: 'single' }).partition(
      { size: 40, between },
      2,
      cramped,
    );
    expect(details.nextHeight).toBeCloseTo(R.heights.single.at(-1), 12);
    expect(between).toHaveBeenCalledTimes((40 * 39) / 2);
  });

  test.each(['ward.D2', 'average', 'centroid'])(
    '%s refuses a matrix that would not fit, with the way round',
    async (linkage) => {
      const attempt = hierarchical({ linkage }).partition({ size: 100_000, between: () => 1 }, 2, context);
      await expect(attempt).rejects.toMatchObject({
        code: 'too-large',
        message: expect.stringMatching(/40 GB.*"linkage":"single"/),
      });
    },
  );
});

test.each(algorithmsFor('single'))('%s refuses a distance that is not a number', async (algorithm) => {
  const distances = { size: 6, between: (i, j) => (i * j === 20 ? Number.NaN : Math.abs(i - j)) };
  await expect(growTree(distances, 'single', algorithm, context)).rejects.toMatchObject({
    code: 'invalid-data',
  });
});
