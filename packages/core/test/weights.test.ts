import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assess, assessShard, createModel, createRandom, merge, predict } from '../src/index.js';
import { B, clouds, equalWidths, failure, field, line, reciprocal, straightLine } from './toys.js';

const toy = { dissimilarity: straightLine, scorer: { ...reciprocal, acceptsWeights: true } };
const plain = (value) => JSON.parse(JSON.stringify(value));
const close = (value) =>
  JSON.parse(JSON.stringify(value), (_, item) => (typeof item === 'number' ? expect.closeTo(item, 9) : item));
const unnamed = (result) => result.rows.map(({ id, ...row }) => row);

function counted(seed) {
  const random = createRandom(seed);
  const { rows, labels } = clouds({ size: 6 + random.integer(25), seed, gap: 2 });
  // A far row, a noise row, and a cluster of one row.
  rows[0][1] += 12;
  [labels[4], labels[5]] = [-1, 9];
  const truth = labels.map((_, row) => (row % 7 === 6 ? null : row % 3));
  const counts = rows.map(() => 1 + random.integer(6));
  const repeat = (cells) => cells.flatMap((cell, row) => Array(counts[row]).fill(cell));
  return { rows, labels, truth, counts, repeat };
}

describe('counts', () => {
  test.each([
    {},
    { scale: true, exponent: 3, ambiguousQuantile: 0.3 },
    { targetRate: 0.6 },
    { calibrate: 'truth' },
  ])('give the result of the repeated rows, with %o', (tuning) =>
    fc.assert(
      fc.asyncProperty(fc.nat(), async (seed) => {
        const { rows, labels, truth, counts, repeat } = counted(seed);
        const options = { ...toy, noise: -1, ...tuning };
        const repeated = await assess(repeat(rows), {
          ...options,
          labels: repeat(labels),
          truth: repeat(truth),
        }).catch(() => fc.pre(false));
        const result = await assess(rows, { ...options, labels, truth, counts });
        expect(repeat(unnamed(result))).toEqual(close(unnamed(repeated)));
        const { rows: individuals, ...others } = repeated.summary.counts;
        expect(result.summary).toEqual(
          close({ ...repeated.summary, counts: { ...others, rows: rows.length, individuals } }),
        );
        const fresh = [
          [1, 0],
          [3, 1],
          [40, 40],
        ];
        expect((await predict(createModel(result), fresh)).rows).toEqual(
          close((await predict(createModel(repeated), fresh)).rows),
        );
      }),
      { seed: 1, numRuns: 20 },
    ),
  );

  test('pass through shards', async () => {
    const { rows, labels, counts } = counted(3);
    const options = { ...toy, labels, counts, targetRate: 0.5 };
    const shards = await Promise.all(
      [1, 2].map((index) => assessShard(rows, { ...options, shard: { index, count: 2 } })),
    );
    expect(plain(await merge(plain(shards)))).toEqual(plain(await assess(rows, options)));
    const other = await assessShard(rows, {
      ...options,
      counts: counts.with(0, 99),
      shard: { index: 2, count: 2 },
    });
    await expect(merge([shards[0], other])).rejects.toThrow(/another job/);
  });

  test('of 0 leave the row out, with a warning', async () => {
    const result = await assess([...B.rows, [99]], {
      ...toy,
      labels: [...B.labels, 'C'],
      counts: [1, 1, 1, 1, 0],
    });
    expect(field(result, 'certainty')).toEqual([
      ...field(await assess(B.rows, { ...toy, labels: B.labels }), 'certainty'),
      null,
    ]);
    expect(result.warnings).toEqual([expect.stringMatching(/1 row with a count or weight of 0/)]);
  });
});

describe('sampling weights', () => {
  const { rows, labels, truth, counts } = counted(5);
  const options = { ...toy, labels, truth, scale: true, noise: -1 };

  test('weigh the other members, as a hand calculation does', async () => {
    const result = await assess(line(0, 1, 3, 10, 14), {
      ...toy,
      labels: [...'AAABB'],
      weights: [7, 1, 3, 1, 4],
    });
    const [own, other] = [(1 + 3 * 3) / 4, (10 + 4 * 14) / 5];
    expect(result.rows[0].certainty).toBeCloseTo(other / (own + other), 12);
    const mean =
      field(result, 'certainty').reduce((sum, certainty, row) => sum + certainty * [7, 1, 3, 1, 4][row], 0) /
      16;
    expect(result.summary.meanCertainty).toBeCloseTo(mean, 12);
    expect(result.summary.clusters.map(({ size }) => size)).toEqual([3, 2]);
  });

  test('change nothing when they are equal', async () => {
    const [weighted, bare] = [
      await assess(rows, { ...options, weights: rows.map(() => 0.3) }),
      await assess(rows, options),
    ];
    expect([weighted.rows, weighted.summary]).toEqual([bare.rows, bare.summary]);
  });

  test.each([1e-200, 0.07, 1e200])('give the same result when multiplied by %d', async (factor) => {
    const scaled = await assess(rows, { ...options, weights: counts.map((count) => count * factor) });
    expect(plain(scaled)).toEqual(plain(await assess(rows, { ...options, weights: counts })));
  });
});

const learns = {
  ...straightLine,
  prepare: (table) => ({ ...straightLine.prepare(table), extend: () => {} }),
};
const clustering = { labels: undefined, k: 2, partitioner: { ...equalWidths, acceptsWeights: true } };

test.each([
  ['a scorer', { scorer: reciprocal }, 'invalid-option', /scorer "reciprocal" cannot take `counts`/],
  [
    'a partitioner',
    { ...clustering, partitioner: equalWidths },
    'invalid-option',
    /partitioner "equal-widths" cannot take/,
  ],
  [
    'a dissimilarity that learns',
    { dissimilarity: learns },
    'invalid-option',
    /dissimilarity "straight-line" cannot take/,
  ],
  ['a reducer', { reduce: { name: 'axes', fit: () => {} } }, 'invalid-option', /reducer "axes" cannot take/],
  [
    'stability',
    { ...clustering, calibrate: 'stability' },
    'invalid-option',
    /calibrator "stability" cannot take/,
  ],
  ['sampling', { sample: 3 }, 'invalid-option', /`sample`.*cannot take/],
  ['weights as well', { weights: [1, 1, 1, 1] }, 'invalid-option', /only one/],
  ['a fraction', { counts: [1, 1.5, 1, 1] }, 'invalid-data', /Row "2" has the count 1.5.*`weights`/],
  ['a negative count', { counts: [1, 1, -1, 1] }, 'invalid-data', /Row "3" has the count -1/],
  ['a blank count', { counts: [1, 1, 1, null] }, 'missing-values', /Row "4" has no count/],
  ['too few counts', { counts: [1] }, 'invalid-data', /4 rows, but 1 count/],
])('a run with counts refuses %s', async (_, options, code, message) => {
  await expect(
    assess(B.rows, { ...toy, labels: B.labels, counts: [1, 2, 3, 4], ...options }),
  ).rejects.toMatchObject(failure(code, message));
});
