import { createRandom } from '@clustercert/core';
import { cosine, gower } from '@clustercert/distances';
import { largestGap, records } from '@clustercert/fixtures';
import { pam } from '@clustercert/partitioners';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { consensus } from '../src/index.js';
import { blobs, detailsOf, iris, plainDistances, probabilities, run } from './runs.js';

const PRECOMPUTED = { dissimilarity: undefined };
const sampling = { calibrate: consensus({ sample: 60 }) };
const line = (values, labels) => ({ rows: values.map((value) => [value]), labels });
const some = (step) => records('penguins.csv').filter((_, row) => row % step === 0);

function expectProbabilities(result) {
  const totals = probabilities(result).map((row) => row.reduce((sum, value) => sum + Math.abs(value)));
  expect(
    largestGap(
      totals,
      totals.map(() => 1),
    ),
  ).toBeLessThan(1e-12);
}

test.each([
  ['three rows', line([0, 1, 5], [1, 1, 2]), {}],
  ['tiny clusters and a cluster of one', blobs([40, 2, 1], 3, 6), {}],
  ['clusters of identical rows', line([0, 0, 0, 7, 7, 7], [1, 1, 1, 2, 2, 2]), {}],
  ['identical rows with different labels', line([0, 0, 0, 7, 7, 7], [1, 1, 2, 2, 2, 1]), {}],
  ['one column', blobs([20, 20], 1, 5), {}],
  ['more columns than rows', blobs([6, 6], 400, 5), {}],
  ['100 clusters', blobs(Array(100).fill(2), 3, 5), {}],
  ['cosine distances', iris, { dissimilarity: cosine() }],
  ['a partitioner', { rows: iris.rows }, { partitioner: pam(), k: 3 }],
  [
    'mixed columns with missing cells',
    { rows: some(3), labels: some(3).map(({ island }) => island) },
    { dissimilarity: gower() },
  ],
  [
    'distances that break the triangle inequality',
    {
      rows: plainDistances(blobs([30, 30], 1, 3).rows, ([a], [b]) => (a - b) ** 4),
      labels: blobs([30, 30], 1, 3).labels,
    },
    PRECOMPUTED,
  ],
])('every view is fitted, and rows sum to 1, with %s', async (_, data, options) => {
  const result = await run(data, options);
  expectProbabilities(result);
  expect(detailsOf(result).leftOut).toEqual([]);
  expect(detailsOf(result).views.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(1, 12);
});

test.each([
  ['are all 0', () => 0],
  ['are too large to square', ([a], [b]) => Math.abs(a - b) * 1e200],
])('when the distances %s, the mixtures are left out and named', async (_, between) => {
  const { rows, labels } = blobs([5, 5], 1, 8);
  const result = await run({ rows: plainDistances(rows, between), labels }, PRECOMPUTED);
  expectProbabilities(result);
  const { views, leftOut } = detailsOf(result);
  expect(views.map(({ name }) => name)).toEqual(['short walk', 'long walk', 'scorer']);
  expect(leftOut.map(({ name }) => name)).toEqual(['wide mixture', 'narrow mixture']);
  expect(result.warnings.join()).toMatch(/left out its wide mixture, because the distances are all 0/);
});

test('reordering the rows, renaming the clusters or changing the units changes nothing, despite ties', async () => {
  const property = fc.asyncProperty(
    fc.integer(),
    fc.constantFrom(1e-90, 0.1, 3, 1e90),
    async (seed, unit) => {
      const data = blobs([14, 9, 6], 2, 4, seed);
      const [rows, { labels }] = [data.rows.map((row) => row.map(Math.round)), data];
      const changed = await run({
        rows: rows.toReversed().map((row) => row.map((value) => value * unit)),
        labels: labels.toReversed().map((label) => 2 - label),
      });
      const restored = probabilities(changed)
        .toReversed()
        .map((row) => row.toReversed());
      expect(largestGap(restored, probabilities(await run({ rows, labels })))).toBeLessThan(1e-7);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each([
  ['every row', {}],
  ['a sample', sampling],
])('coordinates give what distances alone do, fitted on %s', async (_, options) => {
  const { rows, labels } = blobs([70, 40, 10], 25, 4);
  const weights = rows.map((_, row) => 1 + (row % 4));
  const slow = await run({ rows: plainDistances(rows), labels }, { ...options, ...PRECOMPUTED, weights });
  expect(
    largestGap(probabilities(await run({ rows, labels }, { ...options, weights })), probabilities(slow)),
  ).toBeLessThan(1e-7);
});

test.each([
  ['every row', {}],
  ['a sample', sampling],
])('counts give the result of the repeated rows, fitted on %s', async (_, options) => {
  const { rows, labels } = blobs([25, 20, 1], 3, 3);
  const counts = rows.map((_, row) => 1 + ((row * 7) % 13));
  const repeat = (values) => values.flatMap((value, row) => Array(counts[row]).fill(value));
  const counted = await run({ rows, labels }, { ...options, counts });
  const repeated = await run({ rows: repeat(rows), labels: repeat(labels) }, options);
  expect(largestGap(repeat(probabilities(counted)), probabilities(repeated))).toBeLessThan(1e-9);
});

test('equal sampling weights change nothing, and a heavier cluster draws the rows beside it', async () => {
  const data = blobs([50, 50], 2, 2);
  const weighted = (weigh) => run(data, { ...sampling, weights: data.labels.map(weigh) }).then(probabilities);
  const plain = probabilities(await run(data, sampling));
  expect(largestGap(await weighted(() => 0.3), plain)).toBeLessThan(1e-9);
  const firstShare = (table) => table.reduce((sum, [share]) => sum + share, 0) / table.length;
  expect(firstShare(await weighted((label) => (label === 0 ? 5 : 1)))).toBeGreaterThan(
    firstShare(plain) + 0.05,
  );
});

test('noise rows take no part in the fit', async () => {
  const { rows, labels } = blobs([30, 30], 2, 4);
  const noisy = await run(
    { rows: [[1, 1], [50, -9], ...rows], labels: [-1, -1, ...labels] },
    { noise: ['-1'] },
  );
  expect(detailsOf(noisy).sample).toBe(60);
  expect(largestGap(probabilities(noisy).slice(2), probabilities(await run({ rows, labels })))).toBeLessThan(
    1e-9,
  );
});

test('a sample holds a rare cluster, follows the seed, and gives nearly the probabilities of a full fit', async () => {
  const data = blobs([400, 300, 6], 3, 6);
  const fit = (seed) => run(data, { calibrate: consensus({ sample: 200 }), seed });
  const [first, again, other, full] = [await fit(1), await fit(1), await fit(2), await run(data)];
  expect(detailsOf(first).sample).toBe(113 + 85 + 6);
  expect(probabilities(again)).toEqual(probabilities(first));
  expect(probabilities(other)).not.toEqual(probabilities(first));
  const gaps = first.rows.map(({ certainty }, row) => Math.abs(certainty - full.rows[row].certainty));
  expect(gaps.reduce((sum, gap) => sum + gap) / gaps.length).toBeLessThan(0.01);
});

test('rows are placed by their distances to the sample alone', async () => {
  const { uniform } = createRandom(1);
  const values = Array.from({ length: 3000 }, uniform);
  let calls = 0;
  const between = (i, j) => {
    calls++;
    return Math.abs(values[i] - values[j]);
  };
  const data = { rows: { size: values.length, between }, labels: values.map(Math.round) };
  await run(data, { ...PRECOMPUTED, ...sampling, sample: 10 });
  expect(calls).toBeLessThan(3000 * 100);
});

test.each([
  'Finding axes',
  'Fitting mixtures',
  'Finding neighbours',
  'Walking over neighbours',
  'Placing rows',
])('it can be cancelled at the stage "%s"', async (last) => {
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage === last && controller.abort();
  await expect(run(iris, { signal: controller.signal, onProgress })).rejects.toMatchObject({
    code: 'aborted',
  });
});
