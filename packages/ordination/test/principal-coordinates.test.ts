import { largestGap, records, values } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { principalCoordinates } from '../src/index.js';
import { everyFifth, gapUpToSign, pairwise, straightLine, toRows } from './axes.js';

const iris = records('iris.csv', ['species']).map(Object.values);
const measures = {
  euclidean: straightLine,
  manhattan: (left, right) => left.reduce((sum, value, at) => sum + Math.abs(value - right[at]), 0),
  // Its negative eigenvalues outweigh the second and third positive ones.
  cubed: (left, right) => straightLine(left, right) ** 3,
};

test.each(Object.keys(measures))("coordinates match R's cmdscale on %s distances", async (name) => {
  const expected = values('ordination').cmdscale[name];
  const { coordinates, explained } = await principalCoordinates(pairwise(iris, measures[name]), {
    dimensions: 3,
  });
  expect(gapUpToSign(everyFifth(toRows(coordinates)), expected.scores)).toBeLessThan(1e-7);
  expect(largestGap(explained, expected.explained)).toBeLessThan(1e-10);
});

test('points on a line have a second axis of zeros', async () => {
  const { coordinates, explained } = await principalCoordinates(pairwise([[0], [1], [5], [7]], straightLine));
  expect(largestGap(coordinates.values, [-3.25, 0, -2.25, 0, 1.75, 0, 3.75, 0])).toBeLessThan(1e-12);
  expect(largestGap(explained, [1, 0])).toBeLessThan(1e-12);
});

test('identical individuals all sit at the origin', async () => {
  const { coordinates, explained } = await principalCoordinates({ size: 3, between: () => 0 });
  expect([...coordinates.values, ...explained]).toEqual(Array(8).fill(0));
});

test('both copies of a repeated eigenvalue are found: a ring stays a ring', async () => {
  const between = (i, j) => Math.min(Math.abs(i - j), 100 - Math.abs(i - j));
  const { coordinates, explained } = await principalCoordinates({ size: 100, between });
  const radii = toRows(coordinates).map((point) => Math.hypot(...point));
  expect(explained[1]).toBeCloseTo(explained[0], 12);
  expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(1e-7);
});

test.each([
  ['as many dimensions as rows', { dimensions: 150 }, 'invalid-option'],
  ['no dimensions', { dimensions: 0 }, 'invalid-option'],
  ['a matrix that would not fit', { maxMemory: 1e-6 }, 'too-large'],
  ['a cancelled run', { signal: AbortSignal.abort() }, 'aborted'],
])('principal coordinates stop at %s', async (_, options, code) => {
  await expect(principalCoordinates(pairwise(iris, straightLine), options)).rejects.toMatchObject({ code });
});

test('a distance that is no number is refused', async () => {
  await expect(principalCoordinates({ size: 4, between: () => Number.NaN })).rejects.toThrow(/finite/);
});
