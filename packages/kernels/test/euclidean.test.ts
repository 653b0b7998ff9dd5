import { createContext, indexRange } from '@clustercert/core';
import { describe, expect, test } from 'vitest';
import { euclideanDistances } from '../src/index.js';
import { KERNELS, useKernel } from './each-kernel.js';
import { directDistance, randomMatrix, relativeGap } from './pairwise.js';

const context = createContext({ threads: 1 });
const line = (...values) => ({ rows: values.length, columns: 1, values: Float64Array.from(values) });

test.each(KERNELS)('%s: the points 0, 1, 5, 7 have the sums worked out by hand', async (kernel) => {
  useKernel(kernel);
  const request = { labels: Int32Array.of(0, 0, 1, 1), k: 2, rows: indexRange(0, 4) };
  const { sums, squares } = await euclideanDistances(line(0, 1, 5, 7)).moments(request, context);
  expect([...sums.values]).toEqual([1, 12, 1, 10, 9, 2, 13, 2]);
  expect([...squares.values]).toEqual([1, 74, 1, 52, 41, 4, 85, 4]);
});

test('between is the direct sum in column order', () => {
  const points = randomMatrix(50, 301, (random) => 1e3 + random.integer(30) / 10);
  const fromFirst = (between) => [...indexRange(0, 50)].map((row) => between(0, row));
  expect(fromFirst(euclideanDistances(points).between)).toEqual(fromFirst(directDistance(points)));
});

describe('extreme magnitudes', () => {
  test.each([1e200, 1e-200])('data of size %d, whose squares do not fit, is refused', (size) => {
    expect(() => euclideanDistances(line(0, size, -2 * size))).toThrow(
      /between 1e-140 and 1e140.*Change the units/,
    );
  });

  test.each(KERNELS)('%s: tiny differences beside ordinary values keep their digits', async (kernel) => {
    useKernel(kernel);
    const distances = euclideanDistances(line(0, 1e-200, 5e-200, 7e-200, 1));
    const request = { labels: Int32Array.of(0, 0, 1, 1, 2), k: 3, rows: Int32Array.of(0, 3) };
    const expected = [1e-200, 12e-200, 1, 13e-200, 2e-200, 1];
    expect(relativeGap((await distances.sums(request, context)).values, expected)).toBeLessThan(1e-15);
    expect(relativeGap((await distances.moments(request, context)).sums.values, expected)).toBeLessThan(
      1e-15,
    );
    const weighted = await distances.sums({ ...request, weights: Float64Array.of(2, 2, 2, 2, 2) }, context);
    expect(
      relativeGap(
        weighted.values.map((sum) => sum / 2),
        expected,
      ),
    ).toBeLessThan(1e-15);
    const out = new Float64Array(9);
    distances.block(indexRange(0, 3), indexRange(2, 5), out);
    expect(relativeGap(out, [5e-200, 7e-200, 1, 4e-200, 6e-200, 1, 0, 2e-200, 1])).toBeLessThan(1e-15);
  });
});
