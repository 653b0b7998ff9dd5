import { assess, fromCondensed } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dissimilarity, silhouette } from '../src/index.js';

function onLine(points) {
  const pairs = points.flatMap((point, i) => points.slice(i + 1).map((other) => Math.abs(point - other)));
  return fromCondensed(points.length, Float64Array.from(pairs));
}

async function probabilities(scorer, points, labels, exponent = 1) {
  const result = await assess(onLine(points), { scorer, labels, exponent });
  const order = result.clusters.toSorted().map((name) => result.clusters.indexOf(name));
  return result.rows.map((row) => order.map((at) => row.probabilities[at]));
}

const affinities = (scorer, ...means) =>
  scorer.affinities({ means: { rows: 1, columns: means.length, values: Float64Array.from(means) } }).values;

test('the silhouette affinity is one plus the width that the row would have in each cluster', () => {
  expect(
    largestGap(affinities(silhouette(), 4, 1, 10), [1 + (1 - 4) / 4, 1 + (4 - 1) / 4, 1 + (1 - 10) / 10]),
  ).toBeLessThan(1e-15);
});

test('the dissimilarity affinity is proportional to the reciprocal of the mean', () => {
  expect([...affinities(dissimilarity(), 4, 2, 10)]).toEqual([0.5, 1, 0.2]);
});

describe.each([silhouette(), dissimilarity()])('the $name measure', (scorer) => {
  test('shares identical rows equally', async () => {
    expect((await probabilities(scorer, [4, 4, 4, 4], [...'AABB'])).flat()).toEqual(Array(8).fill(0.5));
  });

  test('is certain of a row at distance 0 from one cluster', async () => {
    expect((await probabilities(scorer, [2, 2, 2, 8, 9], [...'AAABB'])).slice(0, 3).flat()).toEqual([
      1, 0, 1, 0, 1, 0,
    ]);
  });

  test('shares a row between the clusters at distance 0', () => {
    expect([...affinities(scorer, 0, 3, 0)]).toEqual([1, 0, 1]);
  });

  test('sums to 1, and ignores the order of rows, the names of clusters and the unit of distance', async () => {
    const row = fc.tuple(fc.integer({ min: 0, max: 12 }), fc.constantFrom('A', 'B', 'C'));
    const rows = fc
      .array(row, { minLength: 4, maxLength: 12 })
      .filter((drawn) => new Set(drawn.map(([, label]) => label)).size > 1);
    const property = fc.asyncProperty(
      rows,
      fc.constantFrom(1e-9, 3, 1e12),
      fc.constantFrom(0.3, 1, 50),
      async (drawn, unit, exponent) => {
        const [points, labels] = [drawn.map(([point]) => point), drawn.map(([, label]) => label)];
        const plain = await probabilities(scorer, points, labels, exponent);
        expect(
          largestGap(
            plain.map((shares) => shares.reduce((sum, share) => sum + share)),
            points.map(() => 1),
          ),
        ).toBeLessThan(1e-14);
        const changed = await probabilities(
          scorer,
          points.map((point) => point * unit).reverse(),
          labels.map((label) => `cluster ${label}`).reverse(),
          exponent,
        );
        expect(largestGap(changed.reverse(), plain)).toBeLessThan(1e-12);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
