import { createRandom } from '@clustercert/core';
import { euclideanDistances } from '@clustercert/kernels';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { pam } from '../src/index.js';
import { toRowWeights } from '../src/pam/row-weights.js';
import { drawSample } from '../src/pam/samples.js';
import { cityBlock, context, digits, TIED, uniformPoints } from './cases.js';
import { asSampling, COUNTS, countedPoints, counts, POINTS, REPEATED, repeatRows } from './weighted-cases.js';

const costOf = (distances, { values }, medoids) =>
  values.reduce(
    (sum, weight, row) => sum + weight * Math.min(...medoids.map((at) => distances.between(row, at))),
    0,
  );

/** A frequency table: distinct rows, whose distances in sevenths tie but for rounding. */
const countedAnswers = fc
  .uniqueArray(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2), fc.integer({ min: 1, max: 5 })), {
    minLength: 7,
    maxLength: 20,
    selector: (row) => row.slice(0, 3).join(),
  })
  .map((rows) => ({
    distances: cityBlock(
      rows.map((row) => row.slice(0, 3)),
      7,
    ),
    weights: counts(rows.map((row) => row[3])),
    k: 2 + (rows.length % 4),
  }));

test("classic with counts gives R's medoids, labels and cost for the repeated rows", async () => {
  const partitions = await pam().partitionEach(POINTS, REPEATED.ks, context, COUNTS);
  for (const [at, { labels, medoids, details }] of partitions.entries()) {
    expect(Array.from(medoids, (row) => row + 1)).toEqual(REPEATED.pam[at].medoids);
    expect(digits(labels)).toBe(REPEATED.pam[at].labels);
    expect(details.cost).toBeCloseTo(REPEATED.pam[at].cost, 9);
  }
});

// The other variants draw rows at random, and the repeated rows give other draws.
test.each([
  ['with few ties', countedPoints],
  ['full of ties', countedAnswers],
])('classic with counts gives the medoids and labels of the repeated rows, on data %s', async (_, cases) => {
  const property = fc.asyncProperty(cases, async ({ distances, weights, k }) => {
    const { sources, distances: repeated } = repeatRows(distances, weights);
    const actual = await pam().partition(distances, k, context, weights);
    const expected = await pam().partition(repeated, k, context);
    expect(actual.medoids).toEqual(expected.medoids.map((row) => sources[row]));
    expect(sources.map((row) => actual.labels[row])).toEqual(expected.labels);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

describe.each([{ variant: 'classic' }, { variant: 'faster' }, { variant: 'clara', sampleSize: 12 }])(
  '$variant',
  (options) => {
    const method = pam(options);

    test('ends where no swap lowers the weighted cost, which it reports', async () => {
      const property = fc.asyncProperty(countedPoints, async ({ distances, weights: whole, k }) => {
        const weights = asSampling(whole);
        const { medoids, details } = await pam({ variant: options.variant }).partition(
          distances,
          k,
          context,
          weights,
        );
        expect(details.cost).toBeCloseTo(costOf(distances, weights, [...medoids]), 10);
        const rivals = [...weights.values.keys()].flatMap((row) =>
          Array.from(medoids, (_, slot) => costOf(distances, weights, [...medoids].with(slot, row))),
        );
        expect(Math.min(...rivals)).toBeGreaterThan(details.cost - 1e-10);
      });
      await fc.assert(property, { seed: 1, numRuns: 25 });
    });

    test('the scale of the weights does not matter', async () => {
      const labelsWith = async (weights) => (await method.partition(POINTS, 4, context, weights)).labels;
      expect(await labelsWith(asSampling(COUNTS))).toEqual(await labelsWith(COUNTS));
      expect(await labelsWith(counts(COUNTS.values.map((count) => count * 1e9)))).toEqual(
        await labelsWith(COUNTS),
      );
    });

    test('equal weights change nothing, even at ties', async () => {
      for (const { distances } of TIED) {
        const equal = asSampling(counts(Array(distances.size).fill(3)));
        expect(await method.partition(distances, 4, context, equal)).toEqual(
          await method.partition(distances, 4, context),
        );
      }
    });

    test('a row that outweighs all the others is a medoid', async () => {
      const weights = counts(Array(60).fill(1).with(41, 1e6));
      expect([...(await method.partition(POINTS, 2, context, weights)).medoids]).toContain(41);
    });

    test.each([undefined, COUNTS])('partitionEach gives what partition gives for each k', async (weights) => {
      const ks = [7, 2, 5, 2];
      expect(await method.partitionEach(POINTS, ks, context, weights)).toEqual(
        await Promise.all(ks.map((k) => method.partition(POINTS, k, context, weights))),
      );
    });
  },
);

test.each(['classic', 'faster'])('%s measures each pair once for all k', async (variant) => {
  const between = vi.fn(POINTS.between);
  await pam({ variant }).partitionEach({ size: 60, between }, [2, 3, 4], context);
  expect(between).toHaveBeenCalledTimes((60 * 59) / 2);
});

test("each row's mean weight over clara's samples is its own", () => {
  const weights = counts([1, 1, 2, 3, 5, 8, 40, 1]);
  const means = new Float64Array(8);
  const random = createRandom(1);
  for (let draw = 0; draw < 20_000; draw++) {
    const sample = drawSample(toRowWeights(8, weights), 5, Int32Array.of(1), random);
    for (const [at, row] of sample.rows.entries()) means[row] += sample.weights.values[at] / 20_000;
  }
  for (const [row, weight] of weights.values.entries()) expect(means[row] / weight).toBeCloseTo(1, 1);
});

test("under very unequal weights, clara comes within 3% of classic's cost", async () => {
  const distances = euclideanDistances(uniformPoints(1200, 3));
  const random = createRandom(1);
  const weights = asSampling(counts(Array.from({ length: 1200 }, () => Math.exp(2.5 * random.normal()))));
  const costWith = async (options) =>
    (await pam(options).partition(distances, 5, context, weights)).details.cost;
  expect(await costWith({ variant: 'clara', sampleSize: 150 })).toBeLessThan(1.03 * (await costWith({})));
});
