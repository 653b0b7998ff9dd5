import { createContext, indexRange, selectRows, toTable } from '@clustercert/core';
import { largestGap, records, values } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mca } from '../src/index.js';
import { everyFifth, gapUpToSign, normalRows, scoresOf } from './axes.js';

const fit = (rows, dimensions?) => mca({ dimensions }).fit(toTable(rows), createContext());

const sets = {
  votes: records('votes-60.csv', ['party']),
  penguins: records('penguins.csv')
    .filter(({ sex }) => sex !== null)
    .map(({ species, island, sex, year }) => ({ species, island, sex, year })),
};

test.each(Object.keys(sets))(
  'coordinates and shares match FactoMineR on %s, for old rows and new',
  async (name) => {
    const expected = values('ordination').mca[name];
    const old = sets[name].slice(10);
    const projection = await fit(old, 3);
    const fresh = scoresOf(toTable(sets[name].slice(0, 10)), projection);
    const actual = [...everyFifth(scoresOf(toTable(old), projection)), ...fresh];
    expect(gapUpToSign(actual, [...expected.scores, ...expected.new])).toBeLessThan(1e-9);
    expect(largestGap(projection.explained, expected.explained)).toBeLessThan(1e-12);
  },
);

test('levels that no row has are ignored', async () => {
  const extra = { species: 'Emperor', island: 'Ross', sex: 'male', year: 2007 };
  const table = selectRows(toTable([extra, ...sets.penguins]), indexRange(1, sets.penguins.length + 1));
  const [projection, plain] = [await fit(table), await fit(sets.penguins)];
  expect(projection.terms[0].levels).toEqual(['Adelie', 'Gentoo', 'Chinstrap']);
  expect(largestGap(projection.explained, plain.explained)).toBeLessThan(1e-12);
  expect(largestGap(scoresOf(table, projection), scoresOf(table, plain))).toBeLessThan(1e-9);
});

test('each axis is centred, and its variance is its eigenvalue', async () => {
  const property = fc.asyncProperty(fc.integer(), fc.integer({ min: 3, max: 40 }), async (seed, columns) => {
    const rows = normalRows(25, columns, seed).map((row) => row.map(Math.round));
    const projection = await fit(rows);
    const inertia = projection.terms.flatMap(({ levels }) => levels).length / columns - 1;
    const second = scoresOf(toTable(rows), projection).map((row) => row[1]);
    expect(second.reduce((sum, value) => sum + value)).toBeCloseTo(0, 8);
    expect(Math.hypot(...second) ** 2 / 25).toBeCloseTo(projection.explained[1] * inertia, 10);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each([
  [
    'one binary item',
    [['a'], ['b'], ['a']],
    'invalid-option',
    /only 1 direction\. Use `reduce: mca\({"dimensions":1}\)`/,
  ],
  [
    'items that repeat each other',
    [
      ['a', 'x'],
      ['b', 'y'],
      ['a', 'x'],
    ],
    'invalid-option',
    /only 1 direction/,
  ],
  [
    'identical rows',
    [
      ['a', 'x'],
      ['a', 'x'],
    ],
    'invalid-data',
    /no column varies/,
  ],
  [
    'a missing cell',
    [
      ['a', 'x'],
      ['b', null],
    ],
    'missing-values',
    /row "2".*"V2"/,
  ],
])('mca refuses %s', async (_, rows, code, message) => {
  await expect(fit(rows)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
