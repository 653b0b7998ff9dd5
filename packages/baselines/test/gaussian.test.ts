import { createContext, toTable } from '@clustercert/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findStart } from '../src/gaussian/starts.js';
import { gaussian } from '../src/index.js';
import {
  everyFifth,
  expectSound,
  groupedRows,
  membershipGap,
  reference,
  run,
  sets,
  spell,
  toPoints,
} from './fits.js';

const fit = (rows, k, options = {}, runOptions = {}) => run(gaussian(options), toTable(rows), k, runOptions);

describe.each(reference.gaussian)('on $set with k = $k', ({ set, k, ...expected }) => {
  test("the model, log-likelihood and memberships are mclust's", async () => {
    const { rows, details } = await fit(sets[set], k);
    expect(details).toMatchObject({
      model: expected.model,
      parameters: expected.parameters,
      converged: true,
    });
    expect(details.logLikelihood).toBeCloseTo(expected.logLikelihood, 3);
    expect(membershipGap(everyFifth(rows), expected.memberships)).toBeLessThan(1e-3);
  });

  // mclust's VVE does not end at a maximum, so that model is checked against an optimiser below.
  test("every model but VVE has mclust's BIC, or collapses where mclust's does", async () => {
    for (const [model, bic] of Object.entries(expected.bic).filter(([name]) => name !== 'VVE')) {
      const named = fit(sets[set], k, { model });
      if (bic === null) await expect(named, model).rejects.toMatchObject({ code: 'fit-failed' });
      else expect((await named).details.bic, model).toBeCloseTo(bic, 1);
    }
  });
});

test.each(reference.gaussian.filter(({ start }) => start))(
  "the start on $set with k = $k is mclust's",
  async ({ set, k, start }) => {
    expect(spell(await findStart(toPoints(sets[set]), k, 0, createContext()))).toBe(spell(start));
  },
);

test('VVE reaches the maximum that a general optimiser finds', async () => {
  const { details } = await fit(sets.faithful, 2, { tolerance: 1e-12 });
  expect(details.model).toBe('VVE');
  expect(details.logLikelihood).toBeCloseTo(reference.faithfulVve, 5);
});

test('models that collapse are dropped and counted, and the rest go on', async () => {
  const rows = [...groupedRows(30, 2, 1, 0), [9, 9], [9, 9], [9, 9]];
  const { details, labels } = await fit(rows, 2);
  expect(details.collapsedModels).toEqual([
    'VII',
    'VEI',
    'EVI',
    'VVI',
    'VEE',
    'EVE',
    'VVE',
    'VEV',
    'EVV',
    'VVV',
  ]);
  expect(details.collapsed).toBe(10);
  expect(spell(labels)).toBe(`${'1'.repeat(30)}222`);
  await expect(fit(rows, 2, { model: 'VVV' })).rejects.toThrow(
    /model VVV a component collapsed.*simpler model/,
  );
});

test('when every model collapses, the fit fails', async () => {
  const rows = [
    [0.1, 1],
    [0.1, 1],
    [0.1, 1],
    [0.7, 3],
    [0.7, 3],
    [0.7, 3],
  ];
  await expect(fit(rows, 2)).rejects.toMatchObject({
    code: 'fit-failed',
    message: expect.stringMatching(/every model/),
  });
  await expect(fit(rows.slice(0, 3), 2)).rejects.toThrow(/no column varies/);
});

test('collinear columns leave the diagonal models, even if the last has a small part in the relation', async () => {
  const rows = sets.iris.map(([a, b, c]) => [a, a + 1e-4 * c + b, b, c]);
  const { details } = await fit(rows, 3);
  expect(details.collapsedModels).toEqual(['EEE', 'VEE', 'EVE', 'VVE', 'EEV', 'VEV', 'EVV', 'VVV']);
});

test('a constant column is left out with a warning, and a large offset changes nothing', async () => {
  const plain = await fit(sets.arrests, 3);
  const moved = await fit(
    sets.arrests.map((row) => [0.1, ...row.map((value) => value + 1e9)]),
    3,
  );
  expect(moved.details.bic).toBeCloseTo(plain.details.bic, 3);
  expect(moved.warnings).toEqual(['gaussian left out 1 constant column.']);
});

test('large data start from a seeded subset', async () => {
  const rows = groupedRows(2400, 3, 3, 9);
  const start = await findStart(toPoints(rows), 3, 0, createContext());
  expect(start.filter((label) => label >= 0)).toHaveLength(2000);
  expect(spell((await fit(rows, 3, { model: 'EII' }, { seed: 2 })).labels)).toBe('123'.repeat(800));
});

test('a start that splits off single rows is reported, and more starts mend it', async () => {
  const rows = groupedRows(300, 60, 3, 2);
  expect((await fit(rows, 3, { model: 'EII' })).warnings).toEqual([
    expect.stringMatching(/only one row.*starts=5/),
  ]);
  expect(spell((await fit(rows, 3, { model: 'EII', starts: 5 })).labels)).toBe('123'.repeat(100));
});

test('running out of iterations is reported', async () => {
  const { details, warnings } = await fit(sets.iris, 3, { maxIterations: 1 });
  expect(details).toMatchObject({ converged: false, iterations: 1 });
  expect(warnings).toEqual([expect.stringMatching(/did not converge in 1 iteration/)]);
});

test('on one column a model comes down to its volume, and E and V need one column', async () => {
  expect((await fit(sets.galaxies, 3, { model: 'VEV' })).details.model).toBe('V');
  await expect(fit(sets.iris, 3, { model: 'E' })).rejects.toThrow(/one column.*model=EEE/);
});

test('a missing cell and covariances that would not fit are refused', async () => {
  await expect(fit([[1], [null], [3], [4]], 2)).rejects.toThrow(/`missing: "skip"`/);
  await expect(fit(sets.iris, 3, {}, { maxMemory: 1e-6 })).rejects.toMatchObject({ code: 'too-large' });
});

test('small tables full of ties give probabilities or a failed fit, never NaN', async () => {
  const shapes = fc.tuple(
    fc.integer({ min: 5, max: 25 }),
    fc.integer({ min: 1, max: 6 }),
    fc.integer({ min: 1, max: 4 }),
  );
  let fitted = 0;
  const property = fc.asyncProperty(shapes, fc.integer(), async ([size, columns, k], seed) => {
    const rows = groupedRows(size, columns, 2, 2, seed).map((row) => row.map(Math.round));
    const found = await fit(rows, k, { starts: 2 }).catch(
      (error) => expect(error.code).toBe('fit-failed') && undefined,
    );
    if (!found) return;
    expectSound(found);
    fitted++;
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
  expect(fitted).toBeGreaterThan(60);
});
