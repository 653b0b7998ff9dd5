import { expect, test } from 'vitest';
import { createRandom } from '../src/index.js';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const DRAWS = 40_000;
const draws = (draw) => Array.from({ length: DRAWS }, (_, at) => draw(at));
const fourErrors = (variance) => 4 * Math.sqrt(variance / DRAWS);

test('a seed and a stream fix the numbers', () => {
  const first = (seed, stream) => createRandom(seed, stream).uniform();
  expect(first(7, 3)).toBe(first(7, 3));
  expect(new Set([first(7, 3), first(3, 7), first(7, 4), first(8, 3), first(7 + 2 ** 32, 3)]).size).toBe(5);
});

test('the first numbers of neighbouring streams are uniform and uncorrelated', () => {
  const centred = draws((stream) => createRandom(1, stream).uniform() - 0.5);
  expect(Math.abs(mean(centred))).toBeLessThan(fourErrors(1 / 12));
  expect(Math.abs(mean(centred.map((value, at) => value * centred.at(at - 1))))).toBeLessThan(
    fourErrors(1 / 144),
  );
});

test('normal draws have mean 0 and variance 1', () => {
  const values = draws(createRandom(1).normal);
  expect(Math.abs(mean(values))).toBeLessThan(fourErrors(1));
  expect(Math.abs(mean(values.map((value) => value ** 2)) - 1)).toBeLessThan(fourErrors(2));
});

test('every subset is as likely as any other, and comes in ascending order', () => {
  const random = createRandom(1);
  const subsets = draws(() => random.sample(4, 2).join(''));
  for (const subset of ['01', '02', '03', '12', '13', '23']) {
    expect(Math.abs(mean(subsets.map((drawn) => Number(drawn === subset))) - 1 / 6)).toBeLessThan(
      fourErrors(5 / 36),
    );
  }
});
