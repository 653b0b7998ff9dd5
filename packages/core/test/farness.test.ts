import { expect, test } from 'vitest';
import { assess } from '../src/index.js';
import { clouds, field, line, toy } from './toys.js';

test("farness is the mid-rank of a row's least mean among its nearest cluster's members", async () => {
  // The means within the first cluster are 2, 1.5 and 2.5; the second cluster's two tie.
  const result = await assess(line(0, 1, 3, 20, 21), { ...toy, labels: [1, 1, 1, 2, 2] });
  expect(field(result, 'farness')).toEqual([1.5 / 3, 0.5 / 3, 2.5 / 3, 0.5, 0.5]);
});

test.each([1, 2, 20])(
  'in %i dimensions a row far from every cluster is the only outlier',
  async (dimensions) => {
    const { rows, labels } = clouds({ size: 300, gap: 8, dimensions });
    rows[0][0] = -15;
    const result = await assess(rows, { ...toy, labels });
    expect(result.rows.filter(({ outlier }) => outlier).map(({ id }) => id)).toEqual(['1']);
    expect(result.rows[0].farness).toBeCloseTo(0.995, 12);
  },
);

test('an outlier with a cluster to itself is judged against the nearest other', async () => {
  const { rows, labels } = clouds({ size: 60 });
  const result = await assess([[90, 90], ...rows], { ...toy, labels: ['own', ...labels] });
  expect(result.rows[0]).toMatchObject({ alone: true, outlier: true, farness: 1 });
});
