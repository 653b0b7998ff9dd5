import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exponentForSd, hybridBins, stackTrials, statisticsAt } from '../src/trials.js';

/** Two groups whose members favour their own cluster 3 to 1, and of whom the first is assigned to the other. */
const trial = (hybrid) => ({
  affinities: Float64Array.from([...Array(20).fill([3, 1]), ...Array(20).fill([1, 3]), hybrid].flat()),
  labels: Int32Array.from({ length: 41 }, (_, row) => Number(row === 0 || row >= 20)),
});
const stack = (...hybrids) => stackTrials(hybrids.map(trial), 2);

describe('statistics over replicates', () => {
  it('are those of a hand calculation, with the hybrid left out of the rates', () => {
    const found = statisticsAt(stack([1, 2], [2, 1]), 2);
    expect(found.hybridMean).toBeCloseTo(0.5, 12);
    expect(found.hybridSd).toBeCloseTo(0.3 * Math.SQRT2, 12);
    expect(found.softMisclassification).toBeCloseTo(0.1, 12);
    expect(found.partitionDisagreement).toBeCloseTo((39 * 0.1 + 0.9) / 40, 12);
  });

  it('the tuned exponent gives the target standard deviation', () => {
    const property = fc.property(fc.double({ min: 0.1, max: 50, noNaN: true }), (exponent) => {
      const sd = Math.SQRT2 * (1 / (1 + 1.1 ** -exponent) - 0.5);
      expect(exponentForSd(stack([1, 1.1], [1.1, 1]), sd)).toBeCloseTo(exponent, 4);
    });
    fc.assert(property, { seed: 1 });
  });

  it('no exponent is given for a target that is out of reach, from either side', () => {
    expect(exponentForSd(stack([1, 2], [1, 2]), 0.1)).toBeNull();
    expect(exponentForSd(stack([0, 1], [1, 0]), 0.1)).toBeNull();
  });

  it('the last bin holds a certainty of 1', () => {
    const counts = hybridBins(stack([0, 1], [1, 1], [1, 0]), 1).map(({ count }) => count);
    expect([counts[0], counts[10], counts[19]]).toEqual([1, 1, 1]);
  });
});
