import { indexRange, selectRows, toTable } from '@clustercert/core';
import { records, values } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lca } from '../src/index.js';
import { everyFifth, expectSound, groupedRows, membershipGap, reference, run, sets, spell } from './fits.js';

const votes = toTable(records('votes.csv', ['party']));
const poLca = values('votes-lca');

test('two classes of the votes match poLCA, missing cells kept', async () => {
  const { rows, details, warnings } = await run(lca(), votes, 2);
  expect(details.logLikelihood).toBeCloseTo(poLca.k2.logLikelihood, 6);
  expect(details.bic).toBeCloseTo(poLca.k2.bic, 6);
  expect(details).toMatchObject({ parameters: 33, converged: true, starts: 50 });
  expect(membershipGap(rows, poLca.k2.posterior)).toBeLessThan(1e-4);
  expect(warnings).toEqual([]);
});

test.each([1, 2, 3, 4, 5, 6])(
  "three classes reach the maximum that poLCA's fit climbs to, with seed %i",
  async (seed) => {
    const { rows, details } = await run(lca(), votes, 3, { seed });
    expect(details.logLikelihood).toBeGreaterThan(poLca.k3.logLikelihood);
    expect(details.logLikelihood).toBeCloseTo(reference.threeClasses.logLikelihood, 6);
    expect(details.parameters).toBe(poLca.k3.parameters);
    expect(membershipGap(everyFifth(rows), reference.threeClasses.memberships)).toBeLessThan(1e-3);
  },
);

test('one class has the likelihood of the observed shares', async () => {
  const { details } = await run(
    lca(),
    toTable([
      ['a', 'x'],
      ['a', null],
      ['b', 'y'],
      ['a', 'x'],
    ]),
    1,
  );
  const byHand = 3 * Math.log(3 / 4) + Math.log(1 / 4) + 2 * Math.log(2 / 3) + Math.log(1 / 3);
  expect(details.logLikelihood).toBeCloseTo(byHand, 9);
});

test('a row with no answers gets the shares of the classes', async () => {
  const rows = [...Array(6).fill([1, 1, 1]), ...Array(2).fill([0, 0, 0]), [null, null, null]];
  expect(membershipGap((await run(lca(), toTable(rows), 2)).rows.slice(-1), [[0.75, 0.25]])).toBeLessThan(
    1e-6,
  );
});

test('2,000 items cause no underflow', async () => {
  const rows = groupedRows(30, 2000, 2, 1).map((row) => row.map((value) => value > 0.5));
  const fit = await run(lca(), toTable(rows), 2);
  expectSound(fit);
  expect(spell(fit.labels)).toBe('12'.repeat(15));
});

test('two classes over items of 2, 2 and 4 levels have 11 parameters, whatever levels go unused', async () => {
  const rows = Array.from({ length: 16 }, (_, row) => [row % 2, `b${(row >> 1) % 2}`, `c${row >> 2}`, null]);
  const table = selectRows(toTable([[7, 'unused', 'unused', 'unused'], ...rows]), indexRange(1, 17));
  expect((await run(lca(), table, 2)).details.parameters).toBe(11);
});

test('a model with more parameters than the patterns can pin is reported', async () => {
  const { warnings } = await run(
    lca(),
    toTable([
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
      [1, 1],
    ]),
    2,
  );
  expect(warnings).toEqual([expect.stringMatching(/5 parameters for 4 possible answer patterns/)]);
});

test('running out of iterations is reported', async () => {
  const { details, warnings } = await run(lca({ maxIterations: 2, starts: 2 }), votes, 3);
  expect(details).toMatchObject({ converged: false, iterations: 2 });
  expect(warnings).toEqual([expect.stringMatching(/did not converge in 2 iterations/)]);
});

test.each([
  ['fractions', sets.iris],
  ['many whole numbers', sets.penguins.map((row) => row.slice(2))],
  ['fractions read as text', sets.iris.map((row) => row.map(String))],
])('a continuous column of %s is refused by name', async (_, rows) => {
  await expect(run(lca(), toTable(rows), 2)).rejects.toThrow(/"V1" looks continuous.*`exclude: \["V1"\]`/);
});

test('an item may have many named levels, and a scale may have half points', async () => {
  const rows = Array.from({ length: 100 }, (_, row) => [`town ${row % 50}`, (row % 7) / 2]);
  expect((await run(lca({ starts: 1 }), toTable(rows), 2)).details.parameters).toBe(1 + 2 * (49 + 6));
});

test('more classes than distinct rows are refused', async () => {
  await expect(run(lca(), toTable([['a'], ['a'], ['b'], ['b']]), 3)).rejects.toMatchObject({
    code: 'invalid-k',
    message: expect.stringContaining('2 distinct rows'),
  });
});

test('any table with blanks gives probabilities, and a second class never fits worse than one', async () => {
  const row = fc.array(fc.constantFrom('a', 'b', 'c', null), { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 15 }), async (rows) => {
    const table = toTable([['a', 'a', 'a', 'a'], ['b', 'b', 'b', 'b'], ...rows]);
    const [one, two] = [await run(lca({ starts: 1 }), table, 1), await run(lca({ starts: 4 }), table, 2)];
    expectSound(two);
    expect(two.details.logLikelihood).toBeGreaterThan(one.details.logLikelihood - 1e-6);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
