import { createContext, toTable } from '@clustercert/core';
import { largestGap, records, values } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lca } from '../src/index.js';

const context = createContext({ threads: 1 });
const fit = (rows, kind?, weights?) =>
  lca({ starts: 4 }).partition(
    toTable(rows),
    2,
    context,
    kind && { kind, values: Float64Array.from(weights) },
  );

const votes = records('votes.csv', ['party']);
const tallies = new Map();
for (const row of votes) tallies.set(JSON.stringify(row), (tallies.get(JSON.stringify(row)) ?? 0) + 1);
const patterns = [...tallies.keys()].map((key) => JSON.parse(key));
const counts = [...tallies.values()];

test("the votes as a frequency table give poLCA's log-likelihood and BIC for all the rows", async () => {
  const { details } = await fit(patterns, 'counts', counts);
  expect(patterns.length).toBeLessThan(votes.length);
  expect(details.logLikelihood).toBeCloseTo(values('votes-lca').k2.logLikelihood, 6);
  expect(details.bic).toBeCloseTo(values('votes-lca').k2.bic, 6);
});

test('counts give the fit of the repeated rows to the last bit, random starts included', async () => {
  const count = fc.integer({ min: 1, max: 9 });
  const property = fc.asyncProperty(
    fc.nat(400),
    fc.array(count, { minLength: 20, maxLength: 20 }),
    async (start, weights) => {
      const rows = votes.slice(start, start + 20);
      const sources = weights.flatMap((copies, row) => Array(copies).fill(row));
      const actual = await fit(rows, 'counts', weights);
      const expected = await fit(sources.map((row) => rows[row]));
      expect(actual.details).toEqual(expected.details);
      expect(sources.map((row) => actual.memberships.values[2 * row])).toEqual(
        sources.map((_, row) => expected.memberships.values[2 * row]),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

test('sampling weights give the memberships of counts in the same ratios, and equal ones change nothing', async () => {
  const scaled = await fit(
    patterns,
    'sampling',
    counts.map((count) => (count * patterns.length) / votes.length),
  );
  const sorted = ({ memberships }) => memberships.values.toSorted();
  expect(largestGap(sorted(scaled), sorted(await fit(patterns, 'counts', counts)))).toBeLessThan(1e-4);
  expect(
    await fit(
      votes,
      'sampling',
      votes.map(() => 1),
    ),
  ).toEqual(await fit(votes));
});
