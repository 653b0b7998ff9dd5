import { largestGap } from '@clustercert/fixtures';
import { describe, expect, test } from 'vitest';
import { assess, ClustercertError, fromCondensed, reassess } from '../src/index.js';
import {
  B,
  clouds,
  equalWidths,
  failure,
  field,
  line,
  mismatches,
  reciprocal,
  straightLine,
  toy,
} from './toys.js';

const B_WIDTHS = [5 / 6, 4 / 5, 5 / 9, 9 / 13];

describe('given labels', () => {
  test('silhouettes and certainties follow from the mean distances', async () => {
    const result = await assess(B.rows, { ...toy, labels: B.labels });
    expect(largestGap(field(result, 'silhouette'), B_WIDTHS)).toBeLessThan(1e-15);
    expect(largestGap(field(result, 'certainty'), [6 / 7, 5 / 6, 9 / 13, 13 / 17])).toBeLessThan(1e-15);
    expect(result.summary.partitionDisagreement).toBeCloseTo((1 / 7 + 1 / 6 + 4 / 13 + 4 / 17) / 4, 15);
    expect(result.rows[2]).toMatchObject({
      id: '3',
      cluster: 'B',
      likeliest: 'B',
      runnerUp: 'A',
      ambiguous: true,
    });
  });

  test("clusters keep the user's names, in order of first appearance", async () => {
    expect((await assess(B.rows, { ...toy, labels: [40, 40, 7, 7] })).clusters).toEqual(['40', '7']);
  });

  test('a row alone in its cluster has silhouette 0 and is flagged', async () => {
    const result = await assess(line(0, 2, 9), { ...toy, labels: ['A', 'A', 'B'] });
    expect(largestGap(field(result, 'silhouette'), [7 / 9, 5 / 7, 0])).toBeLessThan(1e-15);
    expect(field(result, 'alone')).toEqual([false, false, true]);
    expect(result.rows[2]).toMatchObject({ probabilities: [0.5, 0.5], likeliest: 'B' });
  });

  test('a label of −1 is a cluster, with a warning that names noise', async () => {
    const result = await assess(line(0, 1, 5, 7, 3, 20), { ...toy, labels: [0, 0, 1, 1, -1, -1] });
    expect(result.clusters).toEqual(['0', '1', '-1']);
    expect(result.warnings.join()).toContain('`noise: "-1"`');
  });

  test('noise rows are scored against the clusters, and change no other row', async () => {
    const result = await assess(line(0, 1, 5, 7, 2), { ...toy, labels: [...B.labels, -1], noise: -1 });
    const plain = await assess(B.rows, { ...toy, labels: B.labels });
    expect(result.rows.slice(0, 4)).toEqual(plain.rows);
    expect(result.summary.partitionDisagreement).toBe(plain.summary.partitionDisagreement);
    expect(result.rows[4]).toMatchObject({
      cluster: null,
      certainty: null,
      likeliest: 'A',
      ambiguous: false,
    });
    expect(largestGap(result.rows[4].probabilities, [8 / 11, 3 / 11])).toBeLessThan(1e-15);
  });

  test('precomputed distances need no dissimilarity', async () => {
    const distances = { ...fromCondensed(4, Float64Array.of(1, 5, 7, 4, 6, 2)), ids: ['w', 'x', 'y', 'z'] };
    const result = await assess(distances, { scorer: reciprocal, labels: B.labels });
    expect(largestGap(field(result, 'silhouette'), B_WIDTHS)).toBeLessThan(1e-15);
    expect(field(result, 'id')).toEqual(['w', 'x', 'y', 'z']);
  });
});

describe('a partitioner', () => {
  test('has its clusters named from 1 in order of first appearance', async () => {
    const result = await assess(B.rows, { ...toy, partitioner: equalWidths, k: 2 });
    expect(field(result, 'cluster')).toEqual(['1', '1', '2', '2']);
  });

  test('that leaves a cluster empty gives fewer clusters and a warning', async () => {
    const result = await assess(B.rows, { ...toy, partitioner: equalWidths, k: 3 });
    expect(result.clusters).toEqual(['1', '2']);
    expect(result.warnings.join()).toMatch(/asked for 3 clusters/);
  });
});

describe('missing cells', () => {
  const rows = line(0, 1, null, 5, 7);
  const labels = ['A', 'A', 'A', 'B', 'B'];

  test('are refused by name, with missing: skip as the repair', async () => {
    await expect(assess(rows, { ...toy, labels })).rejects.toMatchObject(
      failure('missing-values', /row "3".*"V1".*`missing: "skip"`/),
    );
  });

  test('under skip leave their rows blank, in their place', async () => {
    const result = await assess(rows, { ...toy, labels, missing: 'skip' });
    expect(result.rows[2]).toMatchObject({ id: '3', cluster: null, probabilities: null, ambiguous: null });
    expect(largestGap(field(result, 'silhouette').toSpliced(2, 1), B_WIDTHS)).toBeLessThan(1e-15);
    expect(result.summary.counts).toMatchObject({ rows: 5, skipped: 1 });
  });

  test('under level are one more category, among numbers too', async () => {
    const options = { dissimilarity: mismatches, scorer: reciprocal, labels };
    const blank = await assess(line(1, null, null, 2, null), { ...options, missing: 'level' });
    expect(blank.rows).toEqual((await assess(line(1, 9, 9, 2, 9), options)).rows);
  });

  test('in the labels are refused, or skipped', async () => {
    const options = { ...toy, labels: ['A', 'A', '', 'B', 'B'] };
    await expect(assess(line(0, 1, 3, 5, 7), options)).rejects.toMatchObject(
      failure('missing-values', /"3" has no label/),
    );
    expect((await assess(line(0, 1, 3, 5, 7), { ...options, missing: 'skip' })).rows[2].cluster).toBeNull();
  });
});

test('scaling divides by the sample standard deviation, and a constant column adds nothing', async () => {
  const result = await assess(
    [
      [0, 0.1],
      [1, 0.1],
      [5, 0.1],
      [7, 0.1],
    ],
    { ...toy, labels: B.labels, scale: true },
  );
  expect(result.scores.distances.between(0, 1)).toBeCloseTo(1 / Math.sqrt(32.75 / 3), 14);
  expect(result.warnings.join()).toMatch(/constant.*"V2"/);
});

test('ambiguous rows are those strictly below the type 7 quantile, or below a given value', async () => {
  const result = await assess(B.rows, { ...toy, labels: B.labels });
  expect(result.summary.threshold).toBeCloseTo(9 / 13 + 0.15 * (13 / 17 - 9 / 13), 15);
  expect(field(await reassess(result, { ambiguousQuantile: 0 }), 'ambiguous')).not.toContain(true);
  expect(field(await reassess(result, { ambiguousBelow: 0.8 }), 'ambiguous')).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test('reassessing asks for no distance again', async () => {
  let calls = 0;
  const { between } = fromCondensed(4, Float64Array.of(1, 5, 7, 4, 6, 2));
  const counting = { size: 4, between: (i, j) => ++calls && between(i, j) };
  const first = await assess(counting, { scorer: reciprocal, labels: B.labels, targetRate: 0.1 });
  const second = await reassess(first, { exponent: 2 });
  expect(calls).toBe(6);
  expect(second.rows[0].certainty).toBeCloseTo(36 / 37, 15);
  expect(second.method).not.toHaveProperty('targetRate');
});

test('a result stringifies to the documented JSON, and its inputs are not changed', async () => {
  const rows = Object.freeze(B.rows.map(([x]) => Object.freeze({ x })));
  const json = JSON.parse(
    JSON.stringify(await assess(rows, { ...toy, labels: Object.freeze([...B.labels]) })),
  );
  expect(Object.keys(json)).toEqual(['formatVersion', 'clusters', 'rows', 'summary', 'method', 'warnings']);
  expect(json.method).toMatchObject({
    seed: 1,
    columns: ['x'],
    dissimilarity: { name: 'straight-line' },
    k: 2,
  });
});

test('progress speaks of tuning only when the exponent is tuned', async () => {
  const stages = async (options) => {
    const seen = [];
    await assess(B.rows, {
      ...toy,
      labels: B.labels,
      ...options,
      onProgress: ({ stage }) => seen.push(stage),
    });
    return seen;
  };
  expect(await stages({})).not.toContain('Tuning the exponent');
  expect(await stages({ targetRate: 0.1 })).toContain('Tuning the exponent');
});

test('long work reports progress and can be cancelled', async () => {
  const { rows, labels } = clouds({ size: 60 });
  const controller = new AbortController();
  const onProgress = ({ done, total }) => done > total / 2 && controller.abort();
  await expect(assess(rows, { ...toy, labels, onProgress, signal: controller.signal })).rejects.toMatchObject(
    { code: 'aborted' },
  );
});

test.each([
  ['an exponent of 0', { exponent: 0 }, 'invalid-option', /`exponent` must be .*above 0/],
  ['an infinite exponent', { exponent: Number.POSITIVE_INFINITY }, 'invalid-option', /finite/],
  ['two ways to set the exponent', { exponent: 2, targetRate: 0.1 }, 'invalid-option', /only one/],
  ['one cluster', { labels: ['A', 'A', 'A', 'A'] }, 'invalid-k', /1 cluster among 4 rows/],
  ['as many clusters as rows', { labels: [1, 2, 3, 4] }, 'invalid-k', /4 clusters among 4 rows/],
  ['k = n', { labels: undefined, partitioner: equalWidths, k: 4 }, 'invalid-k', /from 2 to 3/],
  ['labels with k', { k: 2 }, 'invalid-option', /only one/],
  ['too few labels', { labels: ['A', 'B'] }, 'invalid-data', /4 rows, but 2 labels/],
  [
    'stability with given labels',
    { calibrate: 'stability' },
    'invalid-option',
    /no partitioner to run again/,
  ],
  ['label calibration with no truth', { calibrate: 'labels' }, 'invalid-option', /`truth`/],
  ['a factory in place of a method', { dissimilarity: () => straightLine }, 'invalid-option', /Call it/],
  ['a misspelt option', { targetrate: 0.1 }, 'invalid-option', /"targetrate"/],
])('%s is an error', async (_, options, code, message) => {
  const attempt = assess(B.rows, { ...toy, labels: B.labels, ...options });
  await expect(attempt).rejects.toBeInstanceOf(ClustercertError);
  await expect(attempt).rejects.toMatchObject(failure(code, message));
});

test.each([
  ['ragged rows', [[0], [1, 2], [5], [7]], /Row 2 has 2 values/],
  ['text among numbers', line(0, '<0.1', 5, 7), /row 2 has "<0.1"/],
  ['an infinite cell', line(0, 1, Number.POSITIVE_INFINITY, 7), /Row "3".*infinite/],
  ['bare numbers', [0, 1, 5, 7], /as \[value\]/],
  ['categories for a numeric distance', line('a', 'b', 'c', 'd'), /needs numbers.*"V1"/],
])('%s are refused', async (_, rows, message) => {
  await expect(assess(rows, { ...toy, labels: B.labels })).rejects.toMatchObject(
    failure('invalid-data', message),
  );
});

test('a partitioner that returns a bare array is told to return { labels }', async () => {
  const partitioner = { ...equalWidths, partition: () => [0, 0, 1, 1] };
  await expect(assess(B.rows, { ...toy, partitioner, k: 2 })).rejects.toMatchObject(
    failure('method-failed', /bare array.*\{ labels \}/),
  );
});

test("a method's exception is kept as the cause", async () => {
  const cause = new TypeError('oops');
  const scorer = { name: 'broken', affinities: () => Promise.reject(cause) };
  expect((await assess(B.rows, { ...toy, labels: B.labels, scorer }).catch((error) => error)).cause).toBe(
    cause,
  );
});

test('a dissimilarity that needs its own units refuses scaling', async () => {
  const dissimilarity = { ...straightLine, needsOwnUnits: true };
  await expect(
    assess(B.rows, { ...toy, dissimilarity, labels: B.labels, scale: true }),
  ).rejects.toMatchObject(failure('invalid-option', /own units.*`scale`/));
});

test('MCA is recommended for categories, but not where there are measurements too', async () => {
  const message = (rows) => assess(rows, { ...toy, labels: B.labels }).catch((error) => error.message);
  expect(await message(B.labels.map((label) => [label]))).toContain('mca()');
  expect(await message(B.labels.map((label, row) => [label, row]))).not.toContain('mca');
});
