import { largestGap } from '@clustercert/fixtures';
import { describe, expect, it } from 'vitest';
import { generateData } from '../src/index.js';
import { solveIntercept } from '../src/scenarios.js';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const logistic = (x) => 1 / (1 + Math.exp(-x));

/** The cells of one row's block of features, over many replicates. */
function cells(sets, row, block) {
  const width = sets[0].rows[0].length / sets[0].k;
  return sets.flatMap(({ rows }) => rows[row].slice(block * width, (block + 1) * width));
}
const draw = (scenario) =>
  Array.from({ length: 500 }, (_, at) => generateData(scenario, { replicate: at + 1 }));

describe('the generators', () => {
  it.each([
    ['binary-2', 41, 20, 2],
    ['binary-3', 61, 24, 3],
    ['continuous-2', 41, 20, 2],
    ['continuous-3', 61, 24, 3],
  ])('%s has %i rows of %i features, with the hybrid last', (scenario, size, width, k) => {
    const data = generateData(scenario);
    expect(data.rows.map((row) => row.length)).toEqual(Array(size).fill(width));
    expect(data.groups).toEqual([...[...'123'].slice(0, k).flatMap((group) => Array(20).fill(group)), null]);
    expect(data.k).toBe(k);
  });

  it("the intercepts are R's: −1.8 for two groups, and −0.93928 for three", () => {
    expect(largestGap([solveIntercept(2), solveIntercept(3)], [-1.8, -0.93928])).toBeLessThan(1e-5);
  });

  it('binary features follow equation 5', () => {
    const sets = draw('binary-3');
    const found = [cells(sets, 0, 0), cells(sets, 0, 1), cells(sets, 59, 2), cells(sets, 60, 1)].map(mean);
    const expected = [3, 0, 3, 1].map((latent) => logistic(-0.93928 + 1.2 * latent));
    expect(largestGap(found, expected)).toBeLessThan(0.025);
  });

  it('continuous features have their latent value as mean, and variance 1', () => {
    const sets = draw('continuous-2');
    const found = [cells(sets, 0, 0), cells(sets, 0, 1), cells(sets, 20, 1), cells(sets, 40, 0)].map(mean);
    expect(largestGap(found, [3, 0, 3, 1.5])).toBeLessThan(0.05);
    expect(mean(cells(sets, 0, 1).map((value) => value ** 2))).toBeCloseTo(1, 1);
  });

  it('a seed and a replicate name one data set', () => {
    const first = generateData('binary-2');
    expect(generateData('binary-2', { seed: 1, replicate: 1 })).toEqual(first);
    expect(generateData('binary-2', { seed: 2 })).not.toEqual(first);
    expect(generateData('binary-2', { replicate: 2 })).not.toEqual(first);
  });

  it('an unknown scenario is refused with the list of scenarios', () => {
    expect(() => generateData('binary-4')).toThrow(/"binary-4".*binary-2, binary-3, continuous-2/);
  });
});
