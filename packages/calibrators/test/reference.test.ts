import { manhattan } from '@clustercert/distances';
import { largestGap, records } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import reference from './reference.json' with { type: 'json' };
import { blobs, detailsOf, iris, probabilities, run } from './runs.js';

const birds = records('penguins.csv').filter((bird) => !Object.values(bird).includes(null));
const islands = {
  rows: birds.map((bird) => Object.values(bird).slice(2, 6)),
  labels: birds.map(({ island }) => island),
};

test.each([
  ['iris', iris, {}],
  ['irisManhattan', iris, { dissimilarity: manhattan() }],
  ['penguinIslands', islands, { scale: true }],
])('%s gives the probabilities, weights and exponent of the NumPy version', async (name, data, options) => {
  const [result, expected] = [await run(data, options), reference[name]];
  const { views } = detailsOf(result);
  expect(
    largestGap(
      probabilities(result).filter((_, row) => row % 10 === 0),
      expected.everyTenth,
    ),
  ).toBeLessThan(1e-7);
  expect(
    largestGap(
      views.map(({ weight }) => weight),
      expected.weights,
    ),
  ).toBeLessThan(1e-9);
  expect(
    largestGap(
      views.map(({ agreement }) => agreement),
      expected.agreements,
    ),
  ).toBeLessThan(1e-9);
  expect(result.summary.exponent).toBeCloseTo(expected.exponent, 6);
});

test('Gaussian clusters 10 standard deviations apart are at least 98% certain, even one of 3 rows', async () => {
  const { summary } = await run(blobs([100, 100, 3], 10, 10));
  for (const { meanCertainty } of summary.clusters) expect(meanCertainty).toBeGreaterThan(0.98);
});

test('Gaussian clusters 4 apart come close to the true posterior', async () => {
  const data = blobs([150, 150, 150], 10, 4);
  const posterior = data.rows.map((row) => {
    const odds = row.slice(0, 3).map((value) => Math.exp((4 / Math.SQRT2) * value));
    return odds.map((value) => value / (odds[0] + odds[1] + odds[2]));
  });
  const errors = probabilities(await run(data)).flatMap((row, at) =>
    row.map((value, cluster) => (value - posterior[at][cluster]) ** 2),
  );
  expect(errors.reduce((sum, error) => sum + error) / data.rows.length).toBeLessThan(0.02);
});

test('labels changed at random are the least certain, and likelier to belong where they came from', async () => {
  const { rows, labels } = blobs([60, 60, 60], 4, 8);
  const result = await run({
    rows,
    labels: labels.map((label, row) => (row % 10 === 0 ? (label + 1) % 3 : label)),
  });
  expect(result.rows.map(({ likeliest }) => Number(likeliest))).toEqual(labels);
  expect(result.rows.map(({ certainty }) => certainty < 0.5)).toEqual(labels.map((_, row) => row % 10 === 0));
});
