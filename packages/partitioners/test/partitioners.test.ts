import {
  assess,
  createContext,
  createRandom,
  fromCondensed,
  partitionSubsample,
  toCondensed,
} from '@clustercert/core';
import { chord } from '@clustercert/distances';
import { largestGap, values } from '@clustercert/fixtures';
import { euclideanDistances } from '@clustercert/kernels';
import { silhouette } from '@clustercert/scorers';
import { describe, expect, test } from 'vitest';
// Workers load the built package.
import { hierarchical, kmeans, pam } from '../dist/index.js';
import plugin from '../dist/plugin.js';
import { context, R, REAL, uniformPoints } from './cases.js';

const inputFor = ({ needs }, points) => (needs === 'distances' ? euclideanDistances(points) : points);

test.each(Object.keys(REAL))("assess gives R's silhouette widths on %s", async (name) => {
  const { rows, dissimilarity } = REAL[name];
  const { k, ...expected } = R.real[name].widths;
  for (const [key, partitioner] of Object.entries({ pam: pam(), ward: hierarchical() })) {
    const result = await assess(rows, { dissimilarity, partitioner, k, scorer: silhouette() });
    const widths = result.rows.map((row) => row.silhouette);
    expect(largestGap(widths, expected[key])).toBeLessThan(1e-9);
  }
});

test("ward.D on chord distances gives the paper's partition of iris", async () => {
  const partitioner = hierarchical({ linkage: 'ward.D' });
  const { rows } = await assess(REAL.iris.rows, {
    dissimilarity: chord(),
    partitioner,
    k: 3,
    scorer: silhouette(),
  });
  expect(rows.map((row) => Number(row.cluster))).toEqual(values('iris').labels);
});

test('the plugin offers the three methods', () => {
  expect(plugin().methods.map((method) => method.definition.name)).toEqual(['pam', 'hierarchical', 'kmeans']);
});

describe.each([
  ['pam', pam()],
  ['faster pam', pam({ variant: 'faster' })],
  ['clara', pam({ variant: 'clara', sampleSize: 50 })],
  ['ward.D2', hierarchical()],
  ['single linkage', hierarchical({ linkage: 'single' })],
  ['average linkage', hierarchical({ linkage: 'average' })],
  ['kmeans', kmeans({ starts: 2 })],
])('%s', (_, partitioner) => {
  test.each([1, 0, -2, 2.5, Number.NaN, 10, 11])('refuses k = %d for ten rows', async (k) => {
    const input = inputFor(partitioner, uniformPoints(10, 2));
    await expect(partitioner.partition(input, k, context)).rejects.toMatchObject({ code: 'invalid-k' });
  });

  test('leaves its input as it was', async () => {
    const points = uniformPoints(60, 3);
    const pairs = () => toCondensed(euclideanDistances(points), context, '');
    const held = fromCondensed(60, await pairs());
    await partitioner.partition(partitioner.needs === 'distances' ? held : points, 3, context);
    expect(held.condensed).toEqual(await pairs());
    expect(points).toEqual(uniformPoints(60, 3));
  });

  test('can be cancelled in its own loops', async () => {
    const controller = new AbortController();
    let reports = 0;
    const onProgress = ({ stage }) =>
      stage !== 'Measuring distances' && ++reports === 5 && controller.abort();
    const cancelling = createContext({ signal: controller.signal, onProgress, threads: 1 });
    const attempt = partitioner.partition(inputFor(partitioner, uniformPoints(2100, 3)), 4, cancelling);
    await expect(attempt).rejects.toMatchObject({ code: 'aborted' });
  });

  test('repeats on two threads as it does one subsample at a time', async () => {
    const input = inputFor(partitioner, uniformPoints(250, 3));
    const subsamples = [1, 2, 3, 4].map((seed) => ({ seed, rows: createRandom(seed).sample(250, 200) }));
    const expected = await Promise.all(
      subsamples.map((one) => partitionSubsample(partitioner, input, 4, one, context)),
    );
    expect(await partitioner.repeat(input, 4, subsamples, createContext({ threads: 2 }))).toEqual(expected);
  });
});
