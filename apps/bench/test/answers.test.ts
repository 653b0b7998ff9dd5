import { expect, test } from 'vitest';
import { requireAgreement, sumOfSquares } from '../src/answers.js';
import { median } from '../src/process.js';

test('answers agree only when every value is there and within the tolerance', () => {
  const ours = Float64Array.of(0.5, 0.25);
  expect(requireAgreement(ours, Float64Array.of(0.5, 0.375), 0.2)).toBe(0.125);
  for (const theirs of [[0.5, 0.5], [0.5], [0.5, 0.25, 1], [Number.NaN, 0.25]]) {
    expect(() => requireAgreement(ours, Float64Array.from(theirs), 0.2)).toThrow(/disagree/);
  }
});

test('the median is the middle value, or the mean of the middle two', () => {
  expect([median([30, 2, 10]), median([30, 2, 10, 4])]).toEqual([10, 7]);
});

test('the sum of squares is taken about the mean of each cluster, whatever its label', () => {
  const points = Float64Array.of(0, 0, 9, 9, 2, 4, 9, 11);
  expect(sumOfSquares(points, Float64Array.of(7, 0, 7, 0))).toBe(2 + 8 + 0 + 2);
});
