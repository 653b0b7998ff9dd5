import {
  type Assessment,
  type AssessOptions,
  assess,
  createModel,
  createRandom,
  fromCondensed,
  predict,
  type Rows,
} from '@clustercert/core';
import * as distances from '@clustercert/distances';
import { mca, pca } from '@clustercert/ordination';
import { silhouette } from '@clustercert/scorers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explain, withExplanation } from '../src/index.js';

type Row = (number | null)[];
/** Each column's part of the distance between two rows. */
type Parts = (x: Row, y: Row) => number[];

const { euclidean, gower, manhattan, mlDistance, smd } = distances;
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const labelsOf = (rows: unknown[]): string[] => rows.map((_, row) => 'abc'[row % 3]);

function score(rows: Rows & unknown[], options: Partial<AssessOptions>): Promise<Assessment> {
  return assess(rows, { labels: labelsOf(rows), scorer: silhouette(), ...options });
}

/** Four columns. The first is complete and the last is binary. */
function draw(seed: number, gaps = 0, size = 18): Row[] {
  const random = createRandom(seed);
  const cell = (at: number): number => Math.floor(random.uniform() * [9, 5, 4, 2][at]) + Number(at === 0);
  return Array.from({ length: size }, () =>
    [0, 1, 2, 3].map((at) => (at > 0 && random.uniform() < gaps ? null : cell(at))),
  );
}

/** Compares every row's reasons with the slow obvious sum over members. */
function expectSplit(
  result: Assessment,
  rows: Row[],
  parts: Parts,
  weights?: number[],
  members = rows,
): void {
  const { reasons } = explain(result, { rows: rows.keys() });
  const labels = labelsOf(members);
  for (const [position, x] of rows.entries()) {
    const means = (cluster: string | null): number[] => {
      const others = [...members.keys()].filter((at) => labels[at] === cluster && members[at] !== x);
      const weight = (at: number): number => weights?.[at] ?? 1;
      return x.map(
        (_, column) =>
          sum(others.map((at) => weight(at) * parts(x, members[at])[column])) / sum(others.map(weight)),
      );
    };
    const { cluster, runnerUp } = result.row(position);
    const [own, rival] = [means(cluster), means(runnerUp)];
    const pulls = own.map((part, column) => (part - rival[column] > 1e-9 ? part - rival[column] : 0));
    const expected = pulls.flatMap((pull, at) =>
      pull > 0 ? [[`V${at + 1}`, expect.closeTo(pull / sum(pulls), 9)]] : [],
    );
    const given = reasons.get(position) ?? [];
    expect(Object.fromEntries(given.map(({ column, share }) => [column, share]))).toEqual(
      Object.fromEntries(expected),
    );
    expect(given).toEqual(given.toSorted((a, b) => b.share - a.share));
  }
}

const absolute: Parts = (x, y) => x.map((cell, at) => Math.abs(Number(cell) - Number(y[at])));
const squared: Parts = (x, y) => absolute(x, y).map((gap) => gap * gap);

function averaged(weights: number[], differ: (a: number, b: number, at: number) => number | null): Parts {
  return (x, y) => {
    const gaps = x.map((a, at) => (a === null || y[at] === null ? null : differ(a, y[at], at)));
    const counted = sum(gaps.map((gap, at) => (gap === null ? 0 : weights[at])));
    return gaps.map((gap, at) => ((gap ?? 0) * weights[at]) / counted);
  };
}

const MIXED = { nominal: ['V3'], asymmetric: ['V4'], weights: ['V2:3'] };

function gowerParts(fitted: Row[]): Parts {
  const ranges = [0, 1].map((at) => {
    const cells = fitted.flatMap((row) => row[at] ?? []);
    return Math.max(...cells) - Math.min(...cells);
  });
  return averaged([1, 3, 1, 1], (a, b, at) =>
    at < 2 ? Math.abs(a - b) / ranges[at] : at === 3 && a + b === 0 ? null : Number(a !== b),
  );
}

test.each([
  ['Manhattan', manhattan(), 0, () => absolute],
  ['squared Euclidean', mlDistance({ name: 'squaredEuclidean' }), 0, () => squared],
  [
    'simple matching with missing cells',
    smd(),
    0.25,
    () => averaged([1, 1, 1, 1], (a, b) => Number(a !== b)),
  ],
  ["Gower's, with missing cells and every kind of column", gower(MIXED), 0.25, gowerParts],
])('the split is exact, with or without sampling weights: %s', async (_, dissimilarity, gaps, partsOf) => {
  const holds = async (seed: number, weighted: boolean): Promise<void> => {
    const rows = draw(seed, gaps);
    const weights = weighted ? rows.map((_, row) => 1 + ((row * seed) % 5)) : undefined;
    const result = await score(rows, { dissimilarity, weights });
    const parts = partsOf(rows);
    expect(sum(parts(rows[0], rows[1]))).toBeCloseTo(result.scores.distances?.between(0, 1) as number, 12);
    expectSplit(result, rows, parts, weights);
    expect(explain(result).exact).toBe(true);
  };
  await fc.assert(fc.asyncProperty(fc.nat(1000), fc.boolean(), holds), { seed: 1, numRuns: 8 });
});

test('counted rows have the reasons of the repeated rows', async () => {
  const rows = draw(1);
  const counts = rows.map((_, row) => (row < 9 ? 2 : 1));
  const counted = await score(rows, { dissimilarity: manhattan(), counts });
  const repeated = await score([...rows, ...rows.slice(0, 9)], { dissimilarity: manhattan() });
  const [left, right] = [counted, repeated].map((result) =>
    [...explain(result, { rows: rows.keys() }).reasons.values()].flat(),
  );
  expect(left).toEqual(right.map(({ column, share }) => ({ column, share: expect.closeTo(share, 9) })));
});

test("new rows are measured against the model's members, with the model's ranges", async () => {
  const members = draw(2, 0.2);
  const fresh = [[30, 2, 1, 0], ...draw(3, 0.2, 5)];
  const model = createModel(await score(members, { dissimilarity: gower(MIXED) }));
  expectSplit(await predict(model, fresh), fresh, gowerParts(members), undefined, members);
});

const unit = (row: Row): number[] => row.map((cell) => Number(cell) / Math.hypot(...(row as number[])));
const centred = (row: Row): number[] => row.map((cell) => Number(cell) - sum(row as number[]) / row.length);
const roots = (row: Row): number[] => (row as number[]).map(Math.sqrt);
const ranks = (row: Row): number[] => row.map((a) => sum(row.map((b) => Math.sign(Number(a) - Number(b)))));

test.each([
  ['rows', euclidean(), (row: Row) => row],
  ['rows', mlDistance({ name: 'chebyshev' }), (row: Row) => row],
  ['length 1', distances.cosine(), unit],
  ['centred', distances.correlation(), (row: Row) => unit(centred(row))],
  ['ranks', distances.correlation({ method: 'spearman' }), (row: Row) => unit(ranks(row))],
  ['presences', distances.jaccard(), (row: Row) => row.map((cell) => Number(cell !== 0))],
  ['amounts', distances.brayCurtis(), roots],
  ['proportions', distances.jensenShannon(), (row: Row) => unit(roots(row))],
])(
  'other distances split squared differences, and name their form: %s',
  async (form, dissimilarity, reshape) => {
    const rows = draw(4);
    const result = await score(rows, { dissimilarity });
    expectSplit(result, rows, (x, y) => squared(reshape(x), reshape(y)));
    expect(explain(result)).toMatchObject({ exact: false, method: expect.stringContaining(form) });
  },
);

test('across the 180th meridian, longitude pulls a place towards the cluster that is near on the globe', async () => {
  const places = [
    [179, 0],
    [179.5, 1],
    [-179, 10],
    [150, 10],
    [151, 11],
    [150, 9],
  ].map(([lon, lat]) => ({ lon, lat }));
  const result = await score(places, { dissimilarity: distances.haversine(), labels: [...'aaabbb'] });
  expect(explain(result, { rows: [2] }).reasons.get(2)).toEqual([{ column: 'lat', share: 1 }]);
});

test('a projection that keeps every axis gives the reasons of the scaled columns', async () => {
  const rows = draw(5);
  const variances = [0, 1, 2, 3].map((at) =>
    sum(centred(rows.map((row) => row[at])).map((cell) => cell * cell)),
  );
  const result = await score(rows, {
    dissimilarity: euclidean(),
    scale: true,
    reduce: pca({ dimensions: 4 }),
  });
  expectSplit(result, rows, (x, y) => squared(x, y).map((part, at) => part / variances[at]));
});

test("through MCA, a column's part is its step along the whole step between two rows", async () => {
  const rows = draw(6);
  const result = await score(rows, { dissimilarity: euclidean(), reduce: mca() });
  const terms = createModel(result).toJSON().projection?.terms ?? [];
  const steps = (row: Row): number[][] =>
    terms.map((term, at) =>
      'levels' in term ? [...term.weights[term.levels.indexOf(String(row[at]))]] : [],
    );
  expectSplit(result, rows, (x, y) => {
    const moves = steps(x).map((step, at) => step.map((cell, axis) => cell - steps(y)[at][axis]));
    return moves.map((move) => sum(move.map((cell, axis) => cell * sum(moves.map((other) => other[axis])))));
  });
});

test('the JSON has reasons for the ambiguous rows alone, at their places among skipped rows', async () => {
  const result = withExplanation(
    await score(draw(7, 0.1, 40), { dissimilarity: manhattan(), missing: 'skip', ambiguousQuantile: 0.3 }),
  );
  const { rows, summary } = JSON.parse(JSON.stringify(result)) as Assessment;
  expect(summary.counts.skipped).toBeGreaterThan(0);
  expect(rows.map(({ reasons }) => reasons !== undefined)).toEqual(
    rows.map(({ ambiguous }) => ambiguous === true),
  );
  expect(summary.clusters.every(({ profile }) => profile)).toBe(true);
});

test('a row alone in its cluster has no reasons, and a position outside the data is refused', async () => {
  const result = await score(draw(8, 0, 5), { dissimilarity: manhattan() });
  expect(explain(result, { rows: [2] }).reasons.get(2)).toEqual([]);
  expect(() => explain(result, { rows: [5] })).toThrow(/no row at position 5/);
});

test('precomputed distances have no explanation, and it says why', async () => {
  const result = await assess(fromCondensed(4, Float64Array.of(1, 4, 5, 3, 4, 1)), {
    labels: [...'aabb'],
    scorer: silhouette(),
  });
  expect(explain(result)).toMatchObject({ available: false, method: expect.stringMatching(/^Precomputed/) });
  expect(withExplanation(result)).toBe(result);
});

test('with very many patterns of missing cells, members are sampled, and it says so', async () => {
  const random = createRandom(1);
  const cell = (row: number, at: number): number | null =>
    at > 0 && random.uniform() < 0.1 ? null : random.uniform() + (at === 0 && row > 0 ? 9 * (row % 3) : 0);
  const rows = Array.from({ length: 606 }, (_, row) => Array.from({ length: 170 }, (_, at) => cell(row, at)));
  rows[0][0] = 9.5;
  const result = await score(rows, { dissimilarity: gower({ weights: ['V1:400'] }) });
  const { reasons, exact, method } = explain(result, { rows: rows.keys() });
  expect([exact, reasons.get(0)?.[0].column]).toEqual([false, 'V1']);
  expect(method).toMatch(/estimated from 200 members/);
});

test('MCMC allocations are not explained, since their numbers only name clusters', async () => {
  const sweeps = [
    [1, 2],
    [1, 2],
    [1, 1],
    [2, 1],
    [2, 1],
    [2, 2],
  ];
  const options = { dissimilarity: distances.cooccurrence(), labels: [...'aaabbb'], scorer: silhouette() };
  expect(explain(await assess(sweeps, options))).toMatchObject({ available: false, profiles: [] });
});
