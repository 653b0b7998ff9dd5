import { createContext, createRandom, toTable } from '@clustercert/core';
import { largestGap, records } from '@clustercert/fixtures';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sampleProfiles as builtSampler } from '../dist/index.js';
import { Concentration } from '../src/concentration.js';
import { readCovariates } from '../src/covariates.js';
import { sampleProfiles } from '../src/index.js';
import { logGamma } from '../src/log-gamma.js';
import { Mixture } from '../src/mixture.js';
import { toProfiles } from '../src/profiles.js';
import { splitOrMerge } from '../src/split-merge.js';
import { COVARIATES, partitions, posterior, toRecords, totalVariation } from './enumeration.js';

const BINARY = ['ill', 'well', 'ill', null, 'well', 'ill'];
const CONTINUOUS = [10.2, 14.9, 10.8, null, 15.3, 9.7];
const LONG = { sweeps: 150_000, chains: 1, threads: 1 };
// That many independent draws over 203 partitions would be about 0.012 from their own distribution.
const NOISE = 0.02;

describe('against exact enumeration', () => {
  const plain = posterior(COVARIATES);

  it('six rows have 203 partitions, and seven have 877', () => {
    expect([partitions(6).length, partitions(7).length]).toEqual([203, 877]);
  });

  it('with no outcome, partitions are visited as often as their posterior says', async () => {
    const { sweeps, details } = await sampleProfiles(toRecords(COVARIATES), LONG);
    expect(details.outcome).toBe('none');
    expect(totalVariation(sweeps, plain)).toBeLessThan(NOISE);
  });

  it.each([
    ['binary', BINARY, posterior([...COVARIATES, BINARY])],
    ['continuous', CONTINUOUS, posterior(COVARIATES, CONTINUOUS)],
  ])('so they are with a %s outcome, one of which is missing', async (kind, outcome, exact) => {
    const { sweeps, details } = await sampleProfiles(toRecords(COVARIATES, outcome), {
      ...LONG,
      outcome: 'y',
    });
    expect(details.outcome).toBe(kind);
    expect(totalVariation(sweeps, exact)).toBeLessThan(NOISE);
    expect(totalVariation(sweeps, plain)).toBeGreaterThan(5 * NOISE);
  });

  it.each([
    ['Gibbs sweeps', (mixture, random) => mixture.sweep(random), 1],
    ['splits and merges', splitOrMerge, 4],
  ])('%s reach the posterior by themselves', (_, step, thinning) => {
    const random = createRandom(1);
    const covariates = readCovariates(toTable(toRecords(COVARIATES)), undefined, createContext());
    const mixture = new Mixture(toProfiles(covariates), random);
    const visited = Array.from({ length: LONG.sweeps }, () => {
      for (let repeat = 0; repeat < thinning; repeat++) step(mixture, random);
      return [...mixture.labels];
    });
    expect(totalVariation(visited, plain)).toBeLessThan(NOISE);
  });
});

describe('the integrated concentration', () => {
  it("logGamma gives R's lgamma", () => {
    const expected = [13.815509980749432, 0.5723649429247001, 0, 12.801827480081469, 5905.220423209181];
    expect(largestGap([1e-6, 0.5, 1, 10, 1000].map(logGamma), expected)).toBeLessThan(1e-11);
  });

  it('with one row, the weight of a new cluster is a ratio of moments of Gamma(2, 1)', () => {
    expect(Math.exp(new Concentration(1).logOpening(1))).toBeCloseTo(2, 9);
  });
});

describe('the sampler', () => {
  const votes = records('votes.csv', ['party']);

  it('keeps the sweeps of every chain', async () => {
    const { sweeps, details } = await sampleProfiles(votes, { sweeps: 7, burnIn: 0, chains: 3, threads: 1 });
    expect(sweeps.map((sweep) => sweep.length)).toEqual(Array(21).fill(435));
    expect(details.meanClusters).toHaveLength(3);
  });

  it('depends on the seed, and not on the thread count', async () => {
    const run = async (options) => (await builtSampler(votes, { sweeps: 5, burnIn: 300, ...options })).sweeps;
    const single = await run({ threads: 1 });
    expect(await run({ threads: 2 })).toEqual(single);
    expect(await run({ threads: 1, seed: 2 })).not.toEqual(single);
  });

  it('finds two groups among 2,000 items, with no underflow', async () => {
    const random = createRandom(3);
    const rows = Array.from({ length: 20 }, (_, row) =>
      Array.from({ length: 2000 }, () => Number(random.uniform() < (row < 10 ? 0.2 : 0.8))),
    );
    const { sweeps } = await sampleProfiles(rows, { sweeps: 1, burnIn: 100, chains: 1 });
    expect([...sweeps[0]].map((label) => label === sweeps[0][0])).toEqual(rows.map((_, row) => row < 10));
  });

  it('numbers the clusters of every sweep from 0 with no gaps, whatever is missing', async () => {
    const row = fc.array(fc.constantFrom('a', 'b', 'c', null), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(fc.array(row, { minLength: 2, maxLength: 30 }), async (rows) => {
      const { sweeps } = await sampleProfiles(rows, { sweeps: 20, burnIn: 0, chains: 1 });
      for (const sweep of sweeps) expect(new Set(sweep).size).toBe(Math.max(...sweep) + 1);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('stops when cancelled', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort(), threads: 1 };
    await expect(sampleProfiles(votes, options)).rejects.toMatchObject({ code: 'aborted' });
  });
});
