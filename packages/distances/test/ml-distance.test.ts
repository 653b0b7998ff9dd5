import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createContext, toTable } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import { buildSync } from 'esbuild';
import { distance, similarity } from 'ml-distance';
import { expect, test } from 'vitest';
import { jensenShannon, mlDistance, vectorDistance } from '../src/index.js';
import { column, pairs, prepare } from './prepare.js';

const rows = [
  [1, 5, 2],
  [3, 1, 2],
  [4, 4, 9],
];
const proportions = [
  [0.1, 0.2, 0.7],
  [0.5, 0.25, 0.25],
  [0.3, 0.6, 0.1],
];
const UNFIT = 'fidelity harmonicMean innerProduct motyka kdivergence kullbackLeibler neyman pearson'.split(
  ' ',
);

test('a function can be passed itself, or by name', async () => {
  expect(await pairs(vectorDistance(distance.chebyshev), rows)).toEqual([4, 7, 7]);
  expect(await pairs(mlDistance({ name: 'chebyshev' }), rows)).toEqual([4, 7, 7]);
});

test.each(Object.keys(distance).filter((name) => !UNFIT.includes(name)))(
  '%s works on proportions',
  async (name) => {
    const p = name === 'minkowski' ? 3 : undefined;
    const [first] = await pairs(mlDistance({ name, p }), proportions);
    expect(first).toBeCloseTo(distance[name](proportions[0], proportions[1], p), 14);
  },
);

test.each(UNFIT)('%s is refused, by name or not, as no distance', async (name) => {
  await expect(prepare(mlDistance({ name }), proportions)).rejects.toThrow(
    /is not (0 from a row|the same both ways)/,
  );
  await expect(prepare(vectorDistance(distance[name]), proportions)).rejects.toThrow(
    /must be (0 from a row|the same both ways)/,
  );
});

test('a similarity is refused, as is a function for proportions on other data', async () => {
  await expect(prepare(vectorDistance(similarity.cosine), rows)).rejects.toThrow(
    'cosine gives 1 for row "1"',
  );
  await expect(pairs(vectorDistance(distance.hellinger), rows)).rejects.toThrow('NaN for rows "1" and "2"');
  await expect(pairs(mlDistance({ name: 'hellinger' }), rows)).rejects.toThrow('row "1" adds up to 8');
});

test('proportions may have been rounded in print', async () => {
  const [gap] = await pairs(mlDistance({ name: 'intersection' }), [
    [0.333, 0.333, 0.333],
    [1, 0, 0],
  ]);
  expect(gap).toBeCloseTo(2 / 3, 15);
});

test('zeros that two rows share add nothing, where the library gives NaN', async () => {
  const sparse = [
    [0, 1, 0],
    [0, 3, 2],
    [0, 0, 0],
    [0, 0, 0],
  ];
  expect(await pairs(mlDistance({ name: 'canberra' }), sparse)).toEqual([1.5, 1, 1, 2, 2, 0]);
  expect(largestGap(await pairs(mlDistance({ name: 'sorensen' }), sparse), [4 / 6, 1, 1, 1, 1, 0])).toBe(0);
  expect((await pairs(mlDistance({ name: 'jaccard' }), sparse)).at(-1)).toBe(0);
});

test.each([
  ['jensenShannon', 1],
  ['jensenDifference', 1],
  ['topsoe', 2],
])('%s takes 0 ln 0 as 0', async (name, multiple) => {
  const sparse = [
    [0.5, 0.5, 0, 0],
    [0.25, 0, 0.75, 0],
    [0, 0, 0, 1],
  ];
  const expected = (await pairs(jensenShannon(), sparse)).map((root) => multiple * root ** 2);
  expect(largestGap(await pairs(mlDistance({ name }), sparse), expected)).toBeLessThan(1e-15);
});

test('a function that zeros make infinite is refused, and the error names jensen-shannon', async () => {
  await expect(
    pairs(mlDistance({ name: 'jeffreys' }), [
      [1, 0],
      [0.5, 0.5],
    ]),
  ).rejects.toThrow(/Infinity for rows.*jensenShannon\(\)/);
});

test('rounding in the sum of many proportions is allowed for', async () => {
  const flat = Array(2000).fill(1 / 2000);
  const wide = [
    flat,
    flat.with(0, 0).with(1, 1 / 1000),
    flat.with(0, flat[0] + 1e-12).with(1, flat[1] - 1e-12),
  ];
  expect(distance.hellinger(flat, flat)).toBeGreaterThan(1e-7);
  const expected = 2 * Math.sqrt((2 - Math.SQRT2) / 2000);
  expect((await pairs(vectorDistance(distance.hellinger), wide))[0]).toBeCloseTo(expected, 10);
  const [far, near] = await pairs(mlDistance({ name: 'hellinger' }), wide);
  expect(far).toBeCloseTo(expected, 13);
  expect(near / (1e-12 * Math.sqrt(2000))).toBeCloseTo(1, 5);
});

test('functions for amounts refuse negative values', async () => {
  await expect(prepare(mlDistance({ name: 'canberra' }), column(3, -1))).rejects.toThrow(
    'needs amounts of 0 or more',
  );
  expect(await pairs(mlDistance({ name: 'manhattan' }), column(3, -1))).toEqual([4]);
});

test.each([
  ['gower', 'gower'],
  ['squaredChord', 'chord'],
  ['jaccard', 'jaccard'],
])('%s comes with a warning that it is not our %s', async (name, ours) => {
  const warnings = [];
  await mlDistance({ name }).prepare(toTable(rows), createContext({}, warnings));
  expect(warnings).toEqual([expect.stringContaining(`dissimilarity: ${ours}()`)]);
});

test('a wrong name, power or argument is refused with the repair', async () => {
  await expect(prepare(mlDistance({ name: 'toString' }), rows)).rejects.toThrow(/Choose from .*canberra/);
  expect(() => mlDistance({ name: 'minkowski' })).toThrow('{"name":"minkowski","p":3}');
  expect(() => mlDistance({ name: 'canberra', p: 2 })).toThrow('Leave p out');
  expect(() => vectorDistance('canberra')).toThrow('mlDistance({ name })');
});

test('a bundle of euclidean leaves the library out, and adds under 9 kB to core', () => {
  const {
    outputFiles: [{ text }],
  } = buildSync({
    stdin: {
      contents: "export { euclidean } from '@clustercert/distances';",
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    external: ['@clustercert/core'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(text).not.toContain('canberra');
  expect(gzipSync(text).length).toBeLessThan(9000);
});
