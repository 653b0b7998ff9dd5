import { type AssessOptions, assess } from '@clustercert/core';
import { euclidean, gower } from '@clustercert/distances';
import { records } from '@clustercert/fixtures';
import { pca } from '@clustercert/ordination';
import { silhouette } from '@clustercert/scorers';
import { expect, test } from 'vitest';
import { explain } from '../src/index.js';

async function profiles(rows: object[], labels: string, options: Partial<AssessOptions> = {}) {
  return explain(
    await assess(rows, { dissimilarity: gower(), labels: [...labels], scorer: silhouette(), ...options }),
  ).profiles;
}

const numbers = (...values: (number | null)[]): object[] => values.map((x, row) => ({ x, other: row % 2 }));
const TEN = [1, 2, 3, 4, 5, 11, 12, 13, 14, 15];

test("setosa's effects are R's difference of means over the standard deviation, with or without a projection", async () => {
  const iris = records('iris.csv').map((row) =>
    Object.values(row).filter((cell) => typeof cell === 'number'),
  );
  const labels = 'a'.repeat(50) + 'b'.repeat(50) + 'c'.repeat(50);
  // sapply(iris[1:4], function(x) (mean(x[1:50]) - mean(x[-(1:50)])) / sd(x))
  const expected = Object.entries({ V3: -1.95094513, V4: -1.87605528, V1: -1.51678707, V2: 1.27562057 }).map(
    ([column, effect]) => ({ column, effect: expect.closeTo(effect, 6) }),
  );
  expect((await profiles(iris, labels))[0]).toEqual(expected);
  expect(
    (await profiles(iris, labels, { dissimilarity: euclidean(), scale: true, reduce: pca() }))[0],
  ).toEqual(expected);
});

test('a category has the effect of its indicator, and is named by the level that the cluster has', async () => {
  const rows = TEN.map((x) => ({ flag: Number(x > 10), kind: x > 10 ? 'big' : 'small' }));
  // Five zeros and five ones have a variance of 2.5 / 9.
  const effect = 1 / Math.sqrt(2.5 / 9);
  const [first, second] = await profiles(rows, 'aaaaabbbbb');
  expect(first).toContainEqual({ column: 'flag', effect: expect.closeTo(-effect, 12) });
  expect(first).toContainEqual({ column: 'kind', level: 'small', effect: expect.closeTo(effect, 12) });
  expect(second).toContainEqual({ column: 'kind', level: 'big', effect: expect.closeTo(effect, 12) });
});

test("a very small cluster has no profile, and its values change no other cluster's", async () => {
  const withLoner = (x: number) => profiles(numbers(...TEN, x), 'aaaaabbbbbc');
  expect(await withLoner(7)).toEqual(await withLoner(700));
  expect((await withLoner(7)).map(Boolean)).toEqual([true, true, false]);
});

test('a large cluster has no profile if the rest is very small', async () => {
  expect(await profiles(numbers(...TEN), 'aaaaaabbbb')).toEqual([undefined, undefined]);
});

test('a column that few members hold is left out, and a category that few hold is not named', async () => {
  const rows = TEN.map((x, row) => ({
    x,
    seldom: row > 5 ? null : x,
    disease: row < 4 ? 'rare' : `other${row}`,
  }));
  const named = (await profiles(rows, 'aaaaabbbbb')).map((profile) => profile?.map(({ column }) => column));
  expect(named).toEqual([['x'], ['x']]);
});

test('counts give the profiles of the repeated rows', async () => {
  const counted = await profiles(numbers(1, 2, 8, 9), 'aabb', { counts: [3, 2, 1, 4] });
  const rows = numbers(1, 2, 8, 9).flatMap((row, at) => new Array([3, 2, 1, 4][at]).fill(row));
  const repeated = await profiles(rows, 'aaaaabbbbb');
  expect(counted).toEqual(
    repeated.map((profile) =>
      profile?.map((entry) => ({ ...entry, effect: expect.closeTo(entry.effect, 12) })),
    ),
  );
});

test('equal weights change nothing, and a cluster whose weight is nearly all in one row has no profile', async () => {
  const weighted = (weights: number[]) => profiles(numbers(...TEN), 'aaaaabbbbb', { weights });
  expect((await weighted(TEN.map(() => 3)))[0]?.[0].effect).toBeCloseTo(-10 / Math.sqrt(270 / 9), 9);
  expect((await weighted(TEN.map((x) => (x === 1 ? 1000 : 1))))[0]).toBeUndefined();
});
