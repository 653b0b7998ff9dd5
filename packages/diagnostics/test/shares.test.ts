import { cosine, gower, manhattan, smd } from '@clustercert/distances';
import { largestGap } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { type DiagnoseOptions, distanceShares } from '../src/index.js';
import { type Columns, column, toRecords } from './tables.js';

function expectShares(columns: Columns, options: DiagnoseOptions, parts: number[], exact: boolean): void {
  const found = distanceShares(toRecords(columns), options);
  const whole = parts.reduce((a, b) => a + b);
  expect(
    largestGap(
      found.shares.map(({ share }) => share),
      parts.map((part) => part / whole),
    ),
  ).toBeLessThan(1e-12);
  expect(found.exact).toBe(exact);
}

// By hand, over the pairs (1, 2), (1, 3) and (2, 3).
const numbers = { a: [0, 1, 4], b: [0, 0, 1] };

test('Manhattan shares are those of the summed absolute differences', () => {
  expectShares(numbers, { dissimilarity: manhattan() }, [1 + 4 + 3, 0 + 1 + 1], true);
});

test('Euclidean shares are those of the squared differences, and equal once scaled', () => {
  expectShares(numbers, {}, [1 + 16 + 9, 0 + 1 + 1], false);
  expectShares(numbers, { scale: true }, [1, 1], false);
});

test('simple matching shares are those of the mismatches', () => {
  expectShares(numbers, { dissimilarity: smd() }, [3, 2], true);
});

test("Gower's shares follow the weights, and the columns that each pair holds", () => {
  const mixed = { a: [0, 1, 4], c: ['x', 'y', null] };
  expectShares(mixed, { dissimilarity: gower({ weights: ['c:3'] }) }, [0.25 / 4 + 1 + 0.75, 3 / 4], true);
  expectShares(mixed, { missing: 'level' }, [0.25 + 1 + 0.75, 3], true);
  expectShares(mixed, { missing: 'skip' }, [1, 1], true);
});

test('cosine shares are those of the rows scaled to length 1', () => {
  expectShares({ a: [3, 50], b: [4, 0] }, { dissimilarity: cosine() }, [0.4 ** 2, 0.8 ** 2], false);
});

test('shares from a sample of the rows say so', () => {
  const gapped = { a: column((row) => row % 7, 5000), c: column((row) => ['x', 'y', null][row % 3], 5000) };
  expect(distanceShares(toRecords(gapped))).toMatchObject({
    exact: false,
    method: expect.stringMatching(/estimated from \d+ rows/),
  });
});
