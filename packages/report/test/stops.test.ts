import { createModel, defineMethod, predict, reassess, toProbabilities } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assessmentView } from '../src/view/assessment.js';
import { sliderExponents } from '../src/view/exponents.js';
import { rowsAt } from '../src/view/rows.js';
import { sliderStops, stopAt } from '../src/view/stops.js';
import { assessGiven, assessIris, iris } from './examples.js';

const numbers = ({
  partitionDisagreement,
  softMisclassification,
  threshold,
  brier,
  logLoss,
  reliability,
  clusters,
}) => [
  [partitionDisagreement, softMisclassification, threshold, brier, logLoss],
  reliability.map(Object.values),
  clusters.map(({ meanCertainty, ambiguous }) => [meanCertainty, ambiguous]),
];

test('at any exponent, the summary and every row are those of a run at that exponent', async () => {
  const row = fc.record({
    point: fc.tuple(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 0, max: 6 })),
    label: fc.constantFrom('a', 'b', 'c', 'noise'),
    count: fc.integer({ min: 1, max: 4 }),
    truth: fc.constantFrom('w', 'x', 'y', 'z', null),
  });
  const anchors = ['a', 'a', 'b'].map((label, at) => ({ point: [at, 0], label, truth: 'w', count: 2 }));
  const rule = fc.constantFrom({}, { ambiguousQuantile: 0.25 }, { ambiguousBelow: 0.5 });
  const property = fc.asyncProperty(
    fc.array(row, { minLength: 3, maxLength: 30 }),
    rule,
    fc.constantFrom(0.2, 1, 3.5, 20),
    fc.constantFrom('none', 'counts', 'weights'),
    async (more, options, exponent, weighing) => {
      const field = (name) => [...anchors, ...more].map((each) => each[name]);
      const result = await assessGiven(field('point'), field('label'), {
        truth: field('truth'),
        noise: 'noise',
        ...(weighing !== 'none' && { [weighing]: field('count') }),
        ...options,
      });
      const individuals = (flags) =>
        flags.reduce(
          (sum, flag, at) => sum + (flag ? (weighing === 'counts' ? field('count')[at] : 1) : 0),
          0,
        );
      const expected = await reassess(result, { exponent });
      const stop = stopAt(result, exponent);
      expect(largestGap(numbers(stop), numbers(expected.summary))).toBeLessThan(1e-12);
      expect(stop.histogram.reduce((sum, count) => sum + count)).toBe(
        individuals(expected.rows.map((each) => each.cluster)),
      );
      expect(stop.elsewhere).toBe(
        individuals(expected.rows.map(({ cluster, likeliest }) => cluster && cluster !== likeliest)),
      );
      const view = await assessmentView(result, [stop]);
      expect(individuals(view.rows.misclassified)).toBe(expected.summary.truth.misclassified);
      expect(rowsAt(view, stop)).toMatchObject(expected.rows);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a quantile threshold moves with the exponent, and a given one stays', async () => {
  const moving = sliderStops(await assessIris());
  expect(new Set(moving.map(({ threshold }) => threshold)).size).toBe(moving.length);
  const fixed = sliderStops(await assessIris({ ambiguousBelow: 0.6 }));
  expect(new Set(fixed.map(({ threshold }) => threshold))).toEqual(new Set([0.6]));
});

test("a prediction keeps its model's threshold at every exponent", async () => {
  const result = await assessIris();
  const stops = sliderStops(await predict(createModel(result), iris.slice(60, 80)));
  expect(new Set(stops.map(({ threshold }) => threshold))).toEqual(new Set([result.summary.threshold]));
});

test('after stability calibration, the votes count for half at every exponent', async () => {
  const result = await assessIris({ calibrate: 'stability', subsamples: 8 });
  const { affinities, labels } = result.scores;
  const fitted = toProbabilities(affinities, 2).values;
  const total = result.rows.reduce(
    (sum, { stability }, row) => sum + (stability + fitted[3 * row + labels[row]]) / 2,
    0,
  );
  expect(stopAt(result, 2).partitionDisagreement).toBeCloseTo(1 - total / 150, 12);
});

test("a third party's calibrator keeps its shares and their weight at every exponent", async () => {
  const shares = { rows: 4, columns: 2, values: Float64Array.of(0, 1, 0, 1, 0, 1, 0, 1) };
  const calibrator = defineMethod({
    kind: 'calibrator',
    name: 'second',
    description: 'Leans to the second cluster',
    options: {},
    create: () => ({ calibrate: () => ({ exponent: 3, blend: { shares, weight: 0.25 } }) }),
  });
  const result = await assessGiven([[0], [1], [5], [7]], ['A', 'A', 'B', 'B'], { calibrate: calibrator() });
  const stop = stopAt(result, 1);
  const rows = rowsAt(await assessmentView(result, [stop]), stop);
  // At exponent 1 with two clusters, the scorer gives (1 + silhouette) / 2.
  const expected = [11 / 12, 9 / 10, 7 / 9, 11 / 13].map((own, row) => 0.75 * own + (row < 2 ? 0 : 0.25));
  expect(
    largestGap(
      rows.map(({ certainty }) => certainty),
      expected,
    ),
  ).toBeLessThan(1e-12);
  expect(1 - stop.partitionDisagreement).toBeCloseTo(expected.reduce((sum, each) => sum + each) / 4, 12);
});

test("the slider always has the run's exponent and 1, in order, and has fewer positions for large data", () => {
  const property = fc.property(
    fc.double({ min: 1e-3, max: 1e4, noNaN: true }),
    fc.integer({ min: 1, max: 1e8 }),
    (exponent, size) => {
      const exponents = sliderExponents(exponent, size);
      expect(exponents).toEqual(expect.arrayContaining([exponent, 1]));
      expect(exponents.every((value, at) => value > (exponents[at - 1] ?? 0))).toBe(true);
    },
  );
  fc.assert(property, { seed: 1 });
  expect(sliderExponents(1, 1e7)).toEqual([0.2, 0.5, 1, 2, 5, 10, 20]);
  expect(sliderExponents(1, 450).length).toBeGreaterThan(40);
});
