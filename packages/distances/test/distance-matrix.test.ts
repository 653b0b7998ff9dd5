import { expect, test } from 'vitest';
import { distanceMatrix } from '../src/index.js';
import { pairsOf } from './prepare.js';

const points = [0, 1, 10, 100];
const condensed = [1, 10, 100, 9, 99, 90];
const square = (there, back, diagonal = 0) => [
  [diagonal, there, 1],
  [back, diagonal, 1],
  [1, 1, diagonal],
];

test('a square matrix and a condensed one in the order of R give the same distances', async () => {
  expect(await pairsOf(distanceMatrix(points.map((a) => points.map((b) => Math.abs(a - b)))))).toEqual(
    condensed,
  );
  const distances = distanceMatrix(Float32Array.from(condensed), { ids: [...'abcd'] });
  expect([distances.size, distances.between(3, 1), distances.between(2, 2), distances.ids]).toEqual([
    4,
    99,
    0,
    [...'abcd'],
  ]);
});

test('rounding is accepted, and the input is left as it was', () => {
  expect(distanceMatrix(square(0.3, 0.30000000000000004, 1e-16)).between(0, 1)).toBeCloseTo(0.3, 15);
  expect(distanceMatrix(square(-9e-16, 0, -9e-16)).between(0, 1)).toBe(0);
  const given = Float64Array.of(-9e-16, 1, 1);
  expect([distanceMatrix(given).between(0, 1), given[0]]).toEqual([0, -9e-16]);
});

test.each([
  ['an asymmetry', square(0.3, 0.4), 'd("a", "b") is 0.3 and d("b", "a") is 0.4'],
  ['a negative cell', square(0.1, -0.1), 'd("b", "a") is -0.1'],
  ['a negative pair', [1, 1, -0.1], 'd("b", "c") is -0.1'],
  ['a missing cell', square(null, 1), 'd("a", "b") is null'],
  ['an infinite pair', [1, Number.POSITIVE_INFINITY, 1], 'd("a", "c") is Infinity'],
  ['text', ['1', 1, 1], 'is the text "1"'],
  ['a diagonal of ones', square(0.3, 0.3, 1), 'pass 1 minus each'],
  ['a triangle', [[0], [1, 0], [1, 1, 0]], 'row 1 has 1 value'],
  ['a length that fits no matrix', [1, 2, 3, 4], 'Give 3 for 3 rows, or 6 for 4 rows'],
  ['too few ids', condensed, '4 rows, but come with 3 ids'],
  ['nothing', [], 'not empty'],
])('%s is refused', (_, values, message) => {
  expect(() => distanceMatrix(values, { ids: [...'abc'] })).toThrow(message);
});

test('a repeated id is refused', () => {
  expect(() => distanceMatrix([1, 1, 1], { ids: [...'aba'] })).toThrow('"a" is repeated');
});
