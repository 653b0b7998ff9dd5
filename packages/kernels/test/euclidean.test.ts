import { createContext, indexRange, matrixRow } from '@clustercert/core';
import { describe, expect, test } from 'vitest';
import { euclideanDistances } from '../src/index.js';
import { everyRow, pairwiseSums, randomMatrix, relativeGap } from './pairwise.js';

const context = createContext({ threads: 1 });
const line = (...values) => ({ rows: values.length, columns: 1, values: Float64Array.from(values) });

function direct(points) {
  const rows = Array.from({ length: points.rows }, (_, row) => matrixRow(points, row));
  return (i, j) => {
    let sum = 0;
    for (let at = 0; at < points.columns; at++)
      sum += (rows[i][at] - rows[j][at]) * (rows[i][at] - rows[j][at]);
    return Math.sqrt(sum);
  };
}

async function sumsGap(points, request) {
  const { values } = await euclideanDistances(points).sums(request, context);
  return relativeGap(values, pairwiseSums(direct(points), request));
}

test('the points 0, 1, 5, 7 have the sums worked out by hand', async () => {
  const request = { labels: Int32Array.of(0, 0, 1, 1), k: 2, rows: indexRange(0, 4) };
  const { sums, squares } = await euclideanDistances(line(0, 1, 5, 7)).moments(request, context);
  expect([...sums.values]).toEqual([1, 12, 1, 10, 9, 2, 13, 2]);
  expect([...squares.values]).toEqual([1, 74, 1, 52, 41, 4, 85, 4]);
});

test.each([3, 20, 301])('block and between give the direct sum bit for bit, with %i columns', (columns) => {
  const points = randomMatrix(2101, columns, (random) => 1e3 + random.integer(30) / 10);
  const distances = euclideanDistances(points);
  const [rows, others] = [Int32Array.of(2100, 7, 7, 0, 31, 900), indexRange(0, 2101).reverse()];
  const between = direct(points);
  const expected = [...rows].flatMap((row) => [...others].map((other) => between(row, other)));
  const out = new Float64Array(expected.length);
  distances.block(rows, others, out);
  expect(relativeGap(out, expected)).toBe(0);
  expect(
    relativeGap(
      [...others].map((other) => distances.between(2100, other)),
      expected.slice(0, 2101),
    ),
  ).toBe(0);
  distances.block(others, rows, out);
  expect(out[2100 * 6 + 4]).toBe(distances.between(0, 31));
});

describe('sums stay within 1e-10 of the direct sum', () => {
  const cases = {
    'under an offset of 1e12': (random) => 1e12 + random.normal(),
    'with duplicates, which are at exactly 0': (_, row, column) => Math.sin((row % 3) * 17 + column),
    'with tight clusters far apart': (random, row) => (row % 3) * 1e9 + 1e-5 * random.normal(),
    'with a cluster tighter than the rounding of the rest': (random, row) =>
      (row % 3) * 1e6 + 1e-14 * random.normal(),
    'with one wild row': (random, row) => (row === 100 ? 1e15 : 1) * random.normal(),
    'with columns of very different sizes': (random, _, column) =>
      10 ** ((column % 25) - 12) * random.normal(),
  };
  for (const [title, draw] of Object.entries(cases)) {
    test(title, async () => {
      for (const columns of [2, 20, 200]) {
        expect(await sumsGap(randomMatrix(201, columns, draw), everyRow(201, 3))).toBeLessThan(1e-10);
      }
    });
  }

  test('at every degree of cancellation, pair by pair', async () => {
    const pair = (random, row, column) =>
      Math.sin((row >> 2) * 17 + column) + 0.7 ** (row >> 2) * random.normal();
    expect(await sumsGap(randomMatrix(240, 40, pair), everyRow(240, 240))).toBeLessThan(1e-10);
  });

  test('over many tiles, with rows in no cluster', async () => {
    const request = everyRow(2600, 5);
    request.labels.fill(-1, 100, 300);
    expect(await sumsGap(randomMatrix(2600, 12), request)).toBeLessThan(1e-12);
  });

  test('with almost as many clusters as rows', async () => {
    expect(await sumsGap(randomMatrix(700, 12), everyRow(700, 650))).toBeLessThan(1e-12);
  });

  test('for a few rows of wide data', async () => {
    const request = { ...everyRow(300, 4), rows: Int32Array.of(0, 17, 18, 150, 299) };
    expect(await sumsGap(randomMatrix(300, 2000), request)).toBeLessThan(1e-12);
  });
});

describe('extreme magnitudes', () => {
  test.each([1e200, 1e-200])('data of size %d, whose squares do not fit, is refused', (size) => {
    expect(() => euclideanDistances(line(0, size, -2 * size))).toThrow(
      /between 1e-140 and 1e140.*Change the units/,
    );
  });

  test('tiny differences beside ordinary values keep their digits', async () => {
    const distances = euclideanDistances(line(0, 1e-200, 5e-200, 7e-200, 1));
    const request = { labels: Int32Array.of(0, 0, 1, 1, 2), k: 3, rows: Int32Array.of(0, 3) };
    const expected = [1e-200, 12e-200, 1, 13e-200, 2e-200, 1];
    expect(relativeGap((await distances.sums(request, context)).values, expected)).toBeLessThan(1e-15);
    expect(relativeGap((await distances.moments(request, context)).sums.values, expected)).toBeLessThan(
      1e-15,
    );
    const out = new Float64Array(9);
    distances.block(indexRange(0, 3), indexRange(2, 5), out);
    expect(relativeGap(out, [5e-200, 7e-200, 1, 4e-200, 6e-200, 1, 0, 2e-200, 1])).toBeLessThan(1e-15);
  });
});
