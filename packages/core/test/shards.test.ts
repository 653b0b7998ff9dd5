import { largestGap } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { assess, assessShard, createCatalog, fromCondensed, merge } from '../src/index.js';
import { clouds, equalWidths, failure, field, reciprocal, toy } from './toys.js';

const { rows, labels } = clouds({ size: 40 });
rows[3][1] = null;
labels[7] = -1;
const options = {
  ...toy,
  labels,
  truth: labels.map((_, row) => (row % 5 ? row % 3 : null)),
  missing: 'skip',
  noise: -1,
};

async function split(count, overrides = {}, data = rows) {
  const parts = Array.from({ length: count }, (_, at) =>
    assessShard(data, { ...options, ...overrides, shard: { index: at + 1, count } }),
  );
  return JSON.parse(JSON.stringify(await Promise.all(parts)));
}

test.each([1, 3, 50])('%i shards in any order merge into the result of one run', async (count) => {
  const whole = await assess(rows, { ...options, targetRate: 0.2 });
  const merged = await merge((await split(count)).reverse(), { targetRate: 0.2 });
  expect(JSON.parse(JSON.stringify(merged))).toEqual(JSON.parse(JSON.stringify(whole)));
});

test("the shards' own tuning holds unless merge is given another", async () => {
  const shards = await split(2, { exponent: 3, ambiguousBelow: 0.9 });
  expect((await merge(shards)).summary).toMatchObject({ exponent: 3, threshold: 0.9 });
  expect((await merge(shards, { targetRate: 0.2 })).summary).toMatchObject({
    exponentSource: 'target-rate',
    threshold: 0.9,
  });
});

test('sampled shards give the standard errors of one run', async () => {
  const catalog = createCatalog([
    {
      name: 'toys',
      contract: 1,
      methods: [{ kind: 'scorer', name: 'reciprocal', create: () => reciprocal }],
    },
  ]);
  const [whole, merged] = [
    await assess(rows, { ...options, sample: 5 }),
    await merge(await split(3, { sample: 5 }), { catalog }),
  ];
  const [expected, actual] = [whole, merged].map((result) => field(result, 'standardError').toSpliced(3, 1));
  expect(Math.min(...expected)).toBeGreaterThan(0);
  expect(largestGap(actual, expected)).toBe(0);
});

test('a missing, repeated, foreign, newer or damaged shard is refused', async () => {
  const [first, second, third] = await split(3);
  const refused = (shards, message) =>
    expect(merge(shards)).rejects.toMatchObject(failure('invalid-shard', message));
  await refused([first, third], /Missing shard 2 of 3/);
  await refused([first, second, second, third], /Shard 2 of 3 is repeated/);
  await refused([first, second, (await split(3, {}, rows.with(0, [0, 0])))[2]], /another job/);
  await refused([first, second, (await split(3, { labels: labels.with(39, 1) }))[2]], /another job/);
  await refused([first, second, (await split(3, { scale: true }))[2]], /another job/);
  await refused([first, second, (await split(4))[2]], /another job/);
  await refused([first, second, { ...third, formatVersion: 2 }], /Upgrade/);
  await refused([first, second, { ...third, means: third.means.slice(1) }], /damaged at means/);
  await refused([await assess(rows, options)], /not a clustercert shard/);
});

test('a shard needs a given partition and a place among the parts', async () => {
  await expect(
    assessShard(rows, { ...toy, partitioner: equalWidths, k: 2, shard: { index: 1, count: 2 } }),
  ).rejects.toThrow(/given partition/);
  await expect(assessShard(rows, { ...options, shard: { index: 0, count: 2 } })).rejects.toThrow(
    /counts from 1/,
  );
});

test.each([
  ['only between', (between) => ({ size: 40, between }), {}],
  [
    'a condensed matrix with a blank label',
    (between) =>
      fromCondensed(
        40,
        Float64Array.from(labels.flatMap((_, i) => labels.slice(i + 1).map((_, j) => between(i, i + 1 + j)))),
      ),
    { labels: labels.with(0, null) },
  ],
])('shards of distances with %s are refused if any one pair differs', async (_, make, overrides) => {
  const ready = { dissimilarity: undefined, ...overrides };
  const [same, other] = await Promise.all(
    [0, 1].map((change) =>
      split(
        2,
        ready,
        make((i, j) => Math.abs(i - j) + (i * j === 11 * 29 ? change : 0)),
      ),
    ),
  );
  await expect(merge(same)).resolves.toBeDefined();
  await expect(merge([same[0], other[1]])).rejects.toMatchObject(failure('invalid-shard', /another job/));
});
