import { largestGap } from '@clustercert/fixtures';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assess, createContext, doubtRate, reassess, toProbabilities } from '../src/index.js';
import { likeliestExponent } from '../src/statistics/likelihood.js';
import { tuneExponent } from '../src/statistics/tuning.js';
import { B, clouds, equalWidths, failure, field, matrixOf, toy } from './toys.js';

const context = createContext();
const repeat = (row, count) => Array.from({ length: count }, () => row);

test('a large exponent neither overflows nor loses the small probability', () => {
  const { values } = toProbabilities(matrixOf([[1 / 0.001, 1 / 0.002]]), 200);
  expect(values[0]).toBe(1);
  expect(values[1] / 2 ** -200).toBeCloseTo(1, 12);
});

test('a row with no affinity is shared equally', () => {
  expect([...toProbabilities(matrixOf([[0, 0]]), 3).values]).toEqual([0.5, 0.5]);
});

describe('tuning', () => {
  // Nine rows fit their cluster well, and one leans slightly away: the rate dips to 0.06, then climbs to 0.1.
  const dipping = matrixOf([...repeat([2, 1], 9), [1, 1.05]]);
  const targets = new Int32Array(10);
  const rate = (exponent) => doubtRate(toProbabilities(dipping, exponent), targets);
  const lowest = Math.min(...Array.from({ length: 20_000 }, (_, step) => rate(1 + step / 1000)));

  test('solves 1 / (1 + 2^e) = 0.1', async () => {
    expect(await tuneExponent(matrixOf([[2, 1]]), Int32Array.of(0), 0.1, context)).toBeCloseTo(
      Math.log2(9),
      11,
    );
  });

  test('takes the smaller of two exponents that reach the target', async () => {
    const exponent = await tuneExponent(dipping, targets, 0.08, context);
    expect(rate(exponent)).toBeCloseTo(0.08, 12);
    expect(rate(exponent * 1.01)).toBeLessThan(0.08);
  });

  test('finds a target that only the very bottom of a dip reaches', async () => {
    expect(rate(await tuneExponent(dipping, targets, lowest + 1e-7, context))).toBeCloseTo(lowest + 1e-7, 12);
  });

  test('gives the lowest possible rate when the target is under it', async () => {
    await expect(tuneExponent(dipping, targets, 0.01, context)).rejects.toMatchObject(
      failure('unreachable-rate', `lowest possible rate is ${lowest.toFixed(4)}`),
    );
  });

  test('gives the highest possible rate when the target is over it', async () => {
    await expect(tuneExponent(dipping, targets, 0.7, context)).rejects.toMatchObject(
      failure('unreachable-rate', /highest possible rate is 0.5000/),
    );
  });

  test('reaches any rate that some exponent gives, at that exponent or a smaller one', async () => {
    const rows = fc.array(fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 3, maxLength: 3 }), {
      minLength: 1,
      maxLength: 8,
    });
    const property = fc.asyncProperty(rows, fc.integer({ min: 1, max: 100 }), async (cells, tenths) => {
      const [affinities, zeros] = [matrixOf(cells), new Int32Array(cells.length)];
      const target = doubtRate(toProbabilities(affinities, tenths / 10), zeros);
      fc.pre(
        target > 1e-4 &&
          target < 0.66 &&
          Math.abs(target - doubtRate(toProbabilities(affinities, tenths / 9), zeros)) > 1e-6,
      );
      const exponent = await tuneExponent(affinities, zeros, target, context);
      expect(doubtRate(toProbabilities(affinities, exponent), zeros)).toBeCloseTo(target, 10);
      expect(exponent).toBeLessThan(tenths / 10 + 1e-6);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test.each([{ targetRate: 0.4 }, { calibrate: 'stability' }])(
    'by %o warns when the data have no structure',
    async (tuning) => {
      const { rows } = clouds({ size: 80, gap: 0, dimensions: 10 });
      const result = await assess(rows, { ...toy, partitioner: equalWidths, k: 2, ...tuning });
      expect(result.warnings.join()).toMatch(/mean silhouette is .* under 0.25/);
    },
  );

  test('is hinted at when the exponent is left at 1', async () => {
    const result = await assess(B.rows, { ...toy, labels: B.labels });
    expect(result.summary.exponentForTenPercent).toBe(
      (await reassess(result, { targetRate: 0.1 })).summary.exponent,
    );
  });
});

describe('maximum likelihood', () => {
  test('with 8 right of 9 at odds of 2, solves 2^e = 8', async () => {
    const fit = await likeliestExponent(
      matrixOf(repeat([2, 1], 9)),
      matrixOf([...repeat([1, 0], 8), [0, 1]]),
      context,
    );
    expect(fit.exponent).toBeCloseTo(3, 11);
  });

  test('with 7 right of 7, stays finite at the rule of succession: 2^e = 8', async () => {
    const fit = await likeliestExponent(matrixOf(repeat([2, 1], 7)), matrixOf(repeat([1, 0], 7)), context);
    expect(fit).toEqual({ exponent: expect.closeTo(3, 11), separated: true });
  });

  test('on a few known rows beats its neighbours, and is said to be measured on them', async () => {
    const { rows, labels } = clouds({ size: 120, gap: 2 });
    const truth = labels.map((label, row) => (row < 25 ? `group ${label}` : null));
    const result = await assess(rows, { ...toy, partitioner: equalWidths, k: 3, truth, calibrate: 'labels' });
    expect(result.summary).toMatchObject({ measuredOnFittedRows: true, truth: { known: 25 } });
    for (const factor of [0.999, 1.001]) {
      const { summary } = await reassess(result, { exponent: result.summary.exponent * factor });
      expect(summary.logLoss).toBeGreaterThan(result.summary.logLoss);
      expect(summary.measuredOnFittedRows).toBe(false);
    }
  });
});

describe('stability calibration', () => {
  const { rows } = clouds({ size: 90, gap: 2 });
  const options = { ...toy, partitioner: equalWidths, k: 3, calibrate: 'stability' };

  test('reports the mean of the fitted certainty and the vote share', async () => {
    const result = await assess(rows, options);
    const fitted = await reassess(result, { exponent: result.summary.exponent });
    const mean = result.rows.map(({ stability }, row) => (stability + fitted.rows[row].certainty) / 2);
    expect(largestGap(field(result, 'certainty'), mean)).toBeLessThan(1e-15);
    expect(Math.min(...field(result, 'stability'))).toBeLessThan(1);
  });

  test('re-clusters 40 subsamples of 80%, and aligns their labels', async () => {
    const sizes = [];
    const partition = (points, k) => {
      sizes.push(points.rows);
      return { labels: equalWidths.partition(points, k).labels.map((label) => (label + sizes.length) % k) };
    };
    const rotated = await assess(rows, { ...options, partitioner: { ...equalWidths, partition } });
    expect(sizes).toEqual([90, ...repeat(72, 40)]);
    expect(rotated.rows).toEqual((await assess(rows, options)).rows);
  });

  test('depends on the seed', async () => {
    expect(field(await assess(rows, { ...options, seed: 2 }), 'stability')).not.toEqual(
      field(await assess(rows, options), 'stability'),
    );
  });

  test('keeps a finite exponent when every vote agrees', async () => {
    const result = await assess(clouds({ size: 60, gap: 50 }).rows, options);
    expect(new Set(field(result, 'stability'))).toEqual(new Set([1]));
    expect(result.summary.exponent).toBeLessThan(10);
  });
});
