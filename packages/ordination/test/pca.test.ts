import { createContext, toTable } from '@clustercert/core';
import { largestGap, records, values } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pca, principalCoordinates } from '../src/index.js';
import { everyFifth, gapUpToSign, normalRows, pairwise, scoresOf, straightLine, toRows } from './axes.js';

const fit = (rows, dimensions?) => pca({ dimensions }).fit(toTable(rows), createContext());
const scores = async (rows, dimensions?) => scoresOf(toTable(rows), await fit(rows, dimensions));

const sets = {
  iris: records('iris.csv', ['species']),
  penguins: records('penguins.csv', ['species', 'island', 'year'])
    .filter((row) => row.sex !== null)
    .map(({ sex: _, ...measurements }) => measurements),
};

test.each(Object.keys(sets))(
  "scores and shares match R's prcomp on %s, for old rows and new",
  async (name) => {
    const expected = values('ordination').pca[name];
    const old = sets[name].slice(10);
    const projection = JSON.parse(JSON.stringify(await fit(old, 3)));
    const actual = [
      ...everyFifth(scoresOf(toTable(old), projection)),
      ...scoresOf(toTable(sets[name].slice(0, 10)), projection),
    ];
    expect(gapUpToSign(actual, [...expected.scores, ...expected.new])).toBeLessThan(1e-8);
    expect(largestGap(projection.explained, expected.explained)).toBeLessThan(1e-12);
    expect(projection.axes).toEqual(['PC1', 'PC2', 'PC3']);
  },
);

test("each axis's largest loading is positive, whatever the order of the rows", async () => {
  const { terms } = await fit(sets.iris);
  for (const axis of [0, 1]) {
    const loadings = terms.map(({ weights }) => weights[axis]);
    expect(Math.max(...loadings)).toBe(Math.max(...loadings.map(Math.abs)));
  }
  expect(
    largestGap((await scores(sets.iris.toReversed())).toReversed(), await scores(sets.iris)),
  ).toBeLessThan(1e-10);
});

test('a large offset, tiny units and a constant column change nothing', async () => {
  const rows = [
    [0, 3],
    [1, 1],
    [5, 4],
    [7, 0],
  ];
  const plain = await scores(rows);
  expect(largestGap(await scores(rows.map(([x, y]) => [x + 1e9, y, 0.1])), plain)).toBeLessThan(1e-9);
  const tiny = await scores(rows.map((row) => row.map((value) => value * 1e-100)));
  expect(
    largestGap(
      tiny.map((row) => row.map((value) => value * 1e100)),
      plain,
    ),
  ).toBeLessThan(1e-9);
});

test('wide data give the principal coordinates of their Euclidean distances', async () => {
  const rows = normalRows(30, 5000);
  const { coordinates } = await principalCoordinates(pairwise(rows, straightLine));
  expect(gapUpToSign(await scores(rows), toRows(coordinates))).toBeLessThan(1e-6);
});

test('with every axis kept, distances are kept', async () => {
  const property = fc.asyncProperty(fc.integer(), fc.integer({ min: 1, max: 8 }), async (seed, columns) => {
    const rows = normalRows(12, columns, seed);
    const turned = await scores(rows, columns);
    expect(straightLine(turned[0], turned[1])).toBeCloseTo(straightLine(rows[0], rows[1]), 10);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  [
    'one column',
    [[1], [2], [4]],
    'invalid-option',
    /only 1 direction\. Use `reduce: pca\({"dimensions":1}\)`/,
  ],
  [
    'collinear columns',
    [
      [1, 0.1],
      [2, 0.2],
      [4, 0.4],
    ],
    'invalid-option',
    /only 1 direction/,
  ],
  [
    'identical rows',
    [
      [0.1, 2],
      [0.1, 2],
      [0.1, 2],
    ],
    'invalid-data',
    /no column varies/,
  ],
  [
    'categories',
    [
      [1, 'a'],
      [2, 'b'],
    ],
    'invalid-data',
    /"V2" holds categories.*`exclude: \["V2"\]`\.$/,
  ],
  [
    'a missing cell',
    [
      [1, 2],
      [2, null],
      [4, 0],
    ],
    'missing-values',
    /row "2".*"V2".*`missing: "skip"`/,
  ],
  [
    'squares that overflow',
    [
      [1e200, 2],
      [2, 1],
      [4, 0],
    ],
    'invalid-data',
    /overflow/,
  ],
])('pca refuses %s', async (_, rows, code, message) => {
  await expect(fit(rows)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
