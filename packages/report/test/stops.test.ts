import { createModel, predict, reassess, toProbabilities } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assessmentView } from '../src/view/assessment.js';
import { fromColumns } from '../src/view/columns.js';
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
    truth: fc.constantFrom('w', 'x', 'y', 'z', null),
  });
  const anchors = ['a', 'a', 'b'].map((label, at) => ({ point: [at, 0], label, truth: 'w' }));
  const rule = fc.constantFrom({}, { ambiguousQuantile: 0.25 }, { ambiguousBelow: 0.5 });
  const property = fc.asyncProperty(
    fc.array(row, { minLength: 3, maxLength: 30 }),
    rule,
    fc.constantFrom(0.2, 1, 3.5, 20),
    async (more, options, exponent) => {
      const field = (name) => [...anchors, ...more].map((each) => each[name]);
      const result = await assessGiven(field('point'), field('label'), {
        truth: field('truth'),
        noise: 'noise',
        ...options,
      });
      const expected = await reassess(result, { exponent });
      const stop = stopAt(result, exponent);
      expect(largestGap(numbers(stop), numbers(expected.summary))).toBeLessThan(1e-12);
      expect(stop.histogram.reduce((sum, count) => sum + count)).toBe(
        expected.rows.filter((each) => each.cluster).length,
      );
      const view = await assessmentView(result, [stop]);
      expect(view.rows.misclassified.filter(Boolean)).toHaveLength(expected.summary.truth.misclassified);
      expect(rowsAt(fromColumns(view.rows), view.clusters, stop)).toMatchObject(expected.rows);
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
