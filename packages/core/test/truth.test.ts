import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assess } from '../src/index.js';
import { scoreAgainstTruth } from '../src/statistics/accuracy.js';
import { matchByGain } from '../src/statistics/matching.js';
import { B, line, matrixOf, toy } from './toys.js';

function bestTotal(gains, taken = []) {
  if (gains.length === 0) return 0;
  const [first, ...rest] = gains;
  const options = first.map((gain, column) =>
    taken.includes(column) ? 0 : gain + bestTotal(rest, [...taken, column]),
  );
  return Math.max(bestTotal(rest, taken), ...options);
}

test('matching reaches the total that trying every matching does', () => {
  const tables = fc
    .integer({ min: 1, max: 5 })
    .chain((width) =>
      fc.array(fc.array(fc.nat(9), { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }),
    );
  const property = fc.property(tables, (gains) => {
    const matches = [...matchByGain(matrixOf(gains))];
    expect(new Set(matches.filter((column) => column >= 0)).size).toBe(
      Math.min(gains.length, gains[0].length),
    );
    expect(matches.reduce((sum, column, row) => sum + (gains[row][column] ?? 0), 0)).toBe(bestTotal(gains));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('rows with no true group are left out of the soft-misclassification rate', async () => {
  const { summary } = await assess(B.rows, { ...toy, labels: B.labels, truth: ['x', null, '', 'y'] });
  expect(summary.softMisclassification).toBeCloseTo((1 / 7 + 4 / 17) / 2, 15);
});

test('a group left with no cluster has certainty 0', async () => {
  const { summary } = await assess(B.rows, { ...toy, labels: B.labels, truth: ['x', 'x', 'z', 'y'] });
  expect(summary.truth).toMatchObject({
    groups: ['x', 'z', 'y'],
    matches: ['A', null, 'B'],
    misclassified: 1,
  });
  expect(summary.softMisclassification).toBeCloseTo((1 / 7 + 1 / 6 + 1 + 4 / 17) / 4, 15);
});

test('the order of the rows does not settle equal overlaps', async () => {
  const [points, labels, truth] = [line(0, 2, 5, 7), B.labels, ['x', 'y', null, null]];
  const forward = await assess(points, { ...toy, labels, truth });
  const backward = await assess(points.toReversed(), {
    ...toy,
    labels: labels.toReversed(),
    truth: truth.toReversed(),
  });
  expect(backward.summary.softMisclassification).toBeCloseTo(forward.summary.softMisclassification, 15);
});

test('the Brier score, log loss and reliability table match a hand calculation', () => {
  const probabilities = matrixOf([
    [0.95, 0.05],
    [0.25, 0.75],
    [0.71, 0.29],
    [0.5, 0.5],
  ]);
  const { brier, logLoss, reliability } = scoreAgainstTruth(probabilities, Int32Array.of(0, 0, 0, -1));
  expect(brier).toBeCloseTo((2 * (0.05 ** 2 + 0.75 ** 2 + 0.29 ** 2)) / 3, 15);
  expect(logLoss).toBeCloseTo(-Math.log(0.95 * 0.25 * 0.71) / 3, 15);
  expect(reliability).toEqual([
    { from: 0.7, to: 0.8, count: 2, meanProbability: 0.73, accuracy: 0.5 },
    { from: 0.9, to: 1, count: 1, meanProbability: 0.95, accuracy: 1 },
  ]);
});
