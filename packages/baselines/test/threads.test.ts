import { createContext, createRandom, partitionSubsample, toTable } from '@clustercert/core';
import { records } from '@clustercert/fixtures';
import { euclideanDistances } from '@clustercert/kernels';
import { describe, expect, test } from 'vitest';
// Workers can only load built files.
import { fanny, gaussian, lca } from '../dist/index.js';
import { run, sets, toPoints } from './fits.js';

describe.each([
  ['fanny', fanny(), euclideanDistances(toPoints(sets.iris))],
  ['lca', lca({ starts: 16 }), toTable(records('votes.csv', ['party']))],
  ['gaussian', gaussian({ starts: 2 }), toTable(sets.crabs)],
])('%s', (_, baseline, input) => {
  test('gives the same result on one thread and on two', async () => {
    expect(await run(baseline, input, 4, { threads: 2 })).toEqual(
      await run(baseline, input, 4, { threads: 1 }),
    );
  });

  test('repeats on threads as it does one subsample at a time', async () => {
    const subsamples = [1, 2, 3].map((seed) => ({ seed, rows: createRandom(seed).sample(150, 100) }));
    const context = createContext({ threads: 2 });
    const slow = await Promise.all(
      subsamples.map((subsample) => partitionSubsample(baseline, input, 3, subsample, context)),
    );
    expect(await baseline.repeat(input, 3, subsamples, context)).toEqual(slow);
  });

  test('stops when cancelled', async () => {
    await expect(run(baseline, input, 3, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      code: 'aborted',
    });
  });
});
