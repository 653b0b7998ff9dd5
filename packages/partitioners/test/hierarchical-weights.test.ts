import { createRandom } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import { euclideanDistances } from '@clustercert/kernels';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { isReducible, LINKAGES } from '../src/hierarchical/linkages.js';
import { cut } from '../src/hierarchical/merges.js';
import { growTree } from '../src/hierarchical/tree.js';
import { hierarchical } from '../src/index.js';
import { context, digits, TIED, uniformPoints } from './cases.js';
import { asSampling, COUNTS, countedPoints, counts, POINTS, REPEATED, repeatRows } from './weighted-cases.js';

const MATRIX_FREE = { single: 'spanning-tree', 'ward.D2': 'centroid-chain' };

describe.each(LINKAGES)('%s', (linkage) => {
  const method = hierarchical({ linkage });
  const algorithms = ['neighbour-list', isReducible(linkage) && 'matrix-chain', MATRIX_FREE[linkage]];
  const { heights, labels } = REPEATED.trees[linkage];

  test.each(algorithms.filter(Boolean))(
    "%s with counts gives R's tree of the repeated rows",
    async (algorithm) => {
      const merges = await growTree(POINTS, linkage, algorithm, context, COUNTS.values);
      expect(
        largestGap(
          merges.map(({ height }) => height),
          heights,
        ),
      ).toBeLessThan(1e-12);
      expect(REPEATED.ks.map((k) => digits(cut(merges, k)))).toEqual(labels);
    },
  );

  test('counts give the partition of the repeated rows, where no distances tie', async () => {
    const property = fc.asyncProperty(countedPoints, async ({ distances, weights, k }) => {
      const repeated = repeatRows(distances, weights);
      // Sampling weights take the route of a table too large to repeat.
      const actual = await method.partition(distances, k, context, { ...weights, kind: 'sampling' });
      const expected = await method.partition(repeated.distances, k, context);
      expect(repeated.sources.map((row) => actual.labels[row])).toEqual(expected.labels);
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('a small frequency table gives the partition of the repeated rows, ties included', async () => {
    for (const { distances } of TIED.slice(0, 20)) {
      const weights = counts(Array.from({ length: distances.size }, (_, row) => 1 + ((row * row) % 7)));
      const repeated = repeatRows(distances, weights);
      const actual = await method.partition(distances, 4, context, weights);
      const expected = await method.partition(repeated.distances, 4, context);
      expect(repeated.sources.map((row) => actual.labels[row])).toEqual(expected.labels);
    }
  });

  test('the scale of the weights does not matter', async () => {
    const partitions = await method.partitionEach(POINTS, REPEATED.ks, context, asSampling(COUNTS));
    expect(partitions.map((partition) => digits(partition.labels))).toEqual(labels);
  });

  test('weights of 1 change nothing, even at ties', async () => {
    for (const { distances } of TIED.slice(0, 10)) {
      const ones = counts(Array(distances.size).fill(1));
      expect(await method.partition(distances, 4, context, ones)).toEqual(
        await method.partition(distances, 4, context),
      );
    }
  });
});

test.each([1, 2, 10])(
  "in %d dimensions, Ward's short lists change no merge under very unequal weights",
  async (columns) => {
    const distances = euclideanDistances(uniformPoints(500, columns));
    const random = createRandom(columns);
    const weights = Float64Array.from({ length: 500 }, () => Math.exp(3 * random.normal()));
    const grow = async (algorithm) =>
      (await growTree(distances, 'ward.D2', algorithm, context, weights)).map(({ low, high, height }) => [
        low,
        high,
        height,
      ]);
    expect(largestGap(await grow('centroid-chain'), await grow('neighbour-list'))).toBeLessThan(1e-11);
  },
);

test('partitionEach gives what partition gives for each k, and measures each pair once', async () => {
  const between = vi.fn(POINTS.between);
  const ks = [7, 2, 59];
  const each = await hierarchical().partitionEach({ size: 60, between }, ks, context);
  expect(between).toHaveBeenCalledTimes((60 * 59) / 2);
  expect(each).toEqual(await Promise.all(ks.map((k) => hierarchical().partition(POINTS, k, context))));
  await expect(hierarchical().partitionEach(POINTS, [2, 60], context)).rejects.toMatchObject({
    code: 'invalid-k',
  });
});
