import { assess, createRandom } from '@clustercert/core';
import { euclidean, manhattan } from '@clustercert/distances';
import { largestGap } from '@clustercert/fixtures';
import { dissimilarity, silhouette } from '@clustercert/scorers';
import { expect, test } from 'vitest';
import { field } from './cli.js';

const random = createRandom(1);
const labels = Array.from({ length: 600 }, (_, row) => row % 3);
const rows = labels.map((label) =>
  Array.from({ length: 8 }, (_, axis) => random.normal() + (axis === label ? 2 : 0)),
);

// Rows share each sample, so their errors move together: coverage is a property of many seeds, not many rows.
test.each([
  [euclidean(), silhouette(), 1, 40],
  [euclidean(), dissimilarity(), 4, 150],
  [manhattan(), silhouette(), 3, 40],
])(
  '95% intervals cover the exact certainty about 95% of the time: case %#',
  async (distance, scorer, exponent, sample) => {
    const options = { dissimilarity: distance, scorer, exponent, labels };
    const exact = field(await assess(rows, options), 'certainty');
    let [covered, halfCovered] = [0, 0];
    for (let seed = 1; seed <= 100; seed++) {
      for (const [at, { certainty, standardError }] of (
        await assess(rows, { ...options, sample, seed })
      ).rows.entries()) {
        if (Math.abs(certainty - exact[at]) <= 1.96 * standardError) covered++;
        if (Math.abs(certainty - exact[at]) <= 0.6745 * standardError) halfCovered++;
      }
    }
    expect(Math.abs(covered / 60_000 - 0.95)).toBeLessThan(0.02);
    expect(Math.abs(halfCovered / 60_000 - 0.5)).toBeLessThan(0.05);
  },
);

test('a sample that holds every row is exact, with no error', async () => {
  const options = { dissimilarity: euclidean(), scorer: silhouette(), labels };
  const [exact, sampled] = [await assess(rows, options), await assess(rows, { ...options, sample: 200 })];
  expect(largestGap(field(sampled, 'probabilities'), field(exact, 'probabilities'))).toBeLessThan(1e-12);
  expect(new Set(field(sampled, 'standardError'))).toEqual(new Set([0]));
  expect(exact.rows[0]).not.toHaveProperty('standardError');
});
