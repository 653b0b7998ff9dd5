import { clusterSums, createContext, indexRange, toTable } from '@clustercert/core';
import { largestGap, records } from '@clustercert/fixtures';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { profileRegression, sampleProfiles } from '../src/index.js';
import { COVARIATES, partitionName, posterior, toRecords } from './enumeration.js';

const context = createContext({ threads: 1 });
const votes = records('votes.csv', ['party']);
const old = await profileRegression({ sweeps: 30, chains: 2 }).prepare(toTable(votes.slice(0, 25)), context);
const extend = (rows) => old.extend(toTable(rows), context);
const distancesFrom = (distances, row, count = 25) =>
  Array.from({ length: count }, (_, other) => distances.between(row, other));

describe('new individuals', () => {
  it("join each sweep's clusters with their exact conditional probabilities, the outcome unknown", async () => {
    const outcome = [10.2, 14.9, 10.8, 12, 15.3, 9.7];
    const newcomer = ['b', 'n', null, 'u'];
    const options = { outcome: 'y', sweeps: 40, chains: 1 };
    const rows = toRecords(COVARIATES, outcome);
    const fitted = await profileRegression(options).prepare(toTable(rows), context);
    const extended = await fitted.extend(toTable(toRecords(newcomer.map((cell) => [cell]))), context);

    const joint = posterior(
      COVARIATES.map((column, at) => [...column, newcomer[at]]),
      [...outcome, null],
    );
    const expected = Array(6).fill(1);
    for (const sweep of (await sampleProfiles(rows, options)).sweeps) {
      const ways = joint.filter(({ labels }) => partitionName(labels.slice(0, 6)) === partitionName(sweep));
      const total = ways.reduce((sum, way) => sum + way.probability, 0);
      for (const { labels, probability } of ways) {
        for (let row = 0; row < 6; row++)
          if (labels[row] === labels[6]) expected[row] -= probability / total / 40;
      }
    }
    expect(largestGap(distancesFrom(extended, 6, 6), expected)).toBeLessThan(1e-6);
  });

  it('leave the old distances as they were', async () => {
    const extended = await extend(votes.slice(25, 30));
    expect(extended.size).toBe(30);
    for (let row = 0; row < 25; row++) expect(distancesFrom(extended, row)).toEqual(distancesFrom(old, row));
  });

  it('get the same distances to the last digit, whoever comes with them', async () => {
    const together = await extend(votes.slice(25, 35));
    for (let row = 25; row < 35; row++) {
      expect(distancesFrom(await extend([votes[row]]), 25)).toEqual(distancesFrom(together, row));
    }
  });

  it('have sums per cluster that equal those of their pairs', async () => {
    const extended = await extend(votes.slice(25, 30));
    expect(extended.sums).toBeTypeOf('function');
    const labelling = fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 30, maxLength: 30 });
    const property = fc.asyncProperty(labelling, fc.nat(29), async (labels, first) => {
      const request = { labels: Int32Array.from(labels), k: 3, rows: indexRange(first, 30) };
      const slow = await clusterSums({ size: 30, between: extended.between }, request, context);
      expect(largestGap((await extended.sums(request, context)).values, slow.values)).toBeLessThan(1e-12);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('have an unseen level read as missing, with a warning', async () => {
    const warnings = [];
    const unseen = await old.extend(
      toTable([{ ...votes[30], vote1: 'paired' }]),
      createContext({}, warnings),
    );
    const missing = await extend([{ ...votes[30], vote1: null }]);
    expect(distancesFrom(unseen, 25)).toEqual(distancesFrom(missing, 25));
    expect(warnings).toEqual([expect.stringMatching(/"vote1".*"paired"/)]);
  });

  it('are refused if a covariate has no column', async () => {
    await expect(extend([{ vote1: 'y' }])).rejects.toThrow(/no column "vote2"/);
  });
});
