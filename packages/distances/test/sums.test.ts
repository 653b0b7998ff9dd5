import { createContext, createRandom, indexRange } from '@clustercert/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  chord,
  cooccurrence,
  correlation,
  cosine,
  gower,
  haversine,
  jensenShannon,
  manhattan,
  smd,
} from '../src/index.js';
import { context, prepare } from './prepare.js';

const mixed = (random, column) => (column % 2 ? `level ${random.integer(3)}` : random.normal());
const withBlanks = (draw) => (random, column) =>
  column > 0 && random.uniform() < 0.3 ? null : draw(random, column);

const exact = {
  manhattan: [
    manhattan(),
    (random) => (random.integer(4) ? random.normal() * 10 ** random.integer(4) : 0 * random.normal()),
  ],
  'manhattan under an offset of 1e12': [manhattan(), (random) => 1e12 + random.normal()],
  'manhattan below zero, differing in the last bits': [
    manhattan(),
    (random) => -1 - random.integer(999) * 2 ** -52,
  ],
  cosine: [cosine(), (random) => random.integer(3) - 1],
  'cosine of nearly parallel rows': [cosine(), (random) => 1e9 + random.normal()],
  correlation: [correlation(), (random) => random.normal(), 5],
  spearman: [correlation({ method: 'spearman' }), (random, column) => (column ? random.integer(4) : 0.5), 6],
  smd: [smd(), (random) => random.integer(4) / 2],
  cooccurrence: [cooccurrence(), (random) => 1000 * random.integer(5) - 1],
  gower: [gower({ weights: ['V1:0.3'] }), mixed],
};

const pairwise = {
  'jensen-shannon': [jensenShannon(), (random, column) => random.integer(4) + (column ? 0 : 0.5)],
  haversine: [haversine(), (random) => 180 * random.uniform() - 90, 2],
  chord: [chord(), (random) => random.normal()],
  'smd with missing cells': [smd(), withBlanks((random) => random.integer(3))],
  'the root of smd': [smd({ sqrt: true }), (random) => random.integer(3)],
  'gower with missing cells': [gower(), withBlanks(mixed)],
  'gower with an asymmetric column': [gower({ asymmetric: ['V1'] }), (random) => random.integer(2)],
};

const shapes = fc.record({
  size: fc.integer({ min: 1, max: 30 }),
  width: fc.integer({ min: 1, max: 7 }),
  k: fc.integer({ min: 1, max: 6 }),
  whole: fc.boolean(),
  seed: fc.nat(),
});

const table = (size, width, draw, random) =>
  Array.from({ length: size }, () => Array.from({ length: width }, (_, column) => draw(random, column)));

describe.each(Object.entries({ ...exact, ...pairwise }))('%s', (_name, [method, draw, columns]) => {
  test('sums equal the pair-by-pair sum, with weights, unlabelled rows, empty clusters and subsets', async () => {
    const property = fc.asyncProperty(shapes, async ({ size, width, k, whole, seed }) => {
      const random = createRandom(seed);
      const distances = await prepare(method, table(size, columns ?? width, draw, random));
      const labels = indexRange(0, size).map(() => random.integer(k + 1) - 1);
      const rows = whole ? indexRange(0, size) : random.sample(size, random.integer(size));
      const weighted = distances.sumsAcceptWeights && seed % 2;
      const weights = weighted ? Float64Array.from(labels, () => Math.exp(random.normal())) : undefined;
      const { values } = await distances.sums({ labels, k, rows, weights }, context);
      expect(values).toHaveLength(rows.length * k);
      const wrong = values.filter((sum, cell) => {
        const add = (total, label, other) =>
          total +
          (label === cell % k
            ? (weights?.[other] ?? 1) * distances.between(rows[Math.floor(cell / k)], other)
            : 0);
        const expected = labels.reduce(add, 0);
        return !(Math.abs(sum - expected) <= 1e-12 * expected);
      });
      expect([...wrong]).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('copies of one row are at exactly 0 from their cluster', async () => {
    const originals = table(2, columns ?? 5, draw, createRandom(3));
    const labels = indexRange(0, 21).map((row) => row % 2);
    const distances = await prepare(
      method,
      [...labels].map((label) => originals[label]),
    );
    const { values } = await distances.sums({ labels, k: 2, rows: indexRange(0, 21) }, context);
    expect([...labels].map((label, row) => values[2 * row + label])).toEqual(Array(21).fill(0));
  });
});

test.each(Object.entries(exact))('%s visits no tiles of pairs', async (_, [method, draw, columns]) => {
  const rows = indexRange(0, 8000);
  const distances = await prepare(method, table(rows.length, columns ?? 2, draw, createRandom(1)));
  const totals = new Set();
  const watched = createContext({ onProgress: ({ total }) => totals.add(total) });
  await distances.sums({ labels: rows.map((row) => row % 2), k: 2, rows }, watched);
  // Progress counts the 2 columns, or for cosine and correlation the rows. A kernel would count 10 tiles.
  expect([...totals]).toEqual([['cosine', 'correlation'].includes(method.name) ? 8000 : 2]);
  expect(distances.sumsAcceptWeights).toBe(true);
});

test.each([
  [
    'over 200 orders of magnitude',
    (random) => 10 ** (200 * random.uniform() - 100) * Math.sign(random.normal()),
  ],
  ['with many ties', (random) => random.integer(7)],
  ['in tight groups far apart', (random) => 1e9 * random.integer(3) + 1e-5 * random.normal()],
  ['next to the smallest float', (random, column) => (column ? 1 : random.integer(50) * Number.MIN_VALUE)],
])('manhattan sums are right on long columns %s', async (_, draw) => {
  const all = indexRange(0, 3000);
  const distances = await prepare(manhattan(), table(all.length, 2, draw, createRandom(1)));
  for (const rows of [all, all.filter((row) => row % 3 === 0)]) {
    const request = { labels: all.map((row) => (row % 4) - 1), k: 3, rows };
    const [sums, expected] = [
      await distances.sums(request, context),
      (await distances.moments(request, context)).sums,
    ];
    expect(sums.values.every((sum, cell) => Math.abs(sum - expected.values[cell]) <= 1e-12 * sum)).toBe(true);
  }
});
