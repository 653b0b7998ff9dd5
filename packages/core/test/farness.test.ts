import { expect, test } from 'vitest';
import { assess, createModel, createRandom, predict } from '../src/index.js';
import { clouds, field, line, mismatches, toy } from './toys.js';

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

test('one mismatch that a tenth of the rows share makes no outlier, but a row unlike all others is one', async () => {
  const labels = Array.from({ length: 100 }, (_, row) => row % 2);
  const rows = labels.map((label, row) => [row < 10 ? 'odd' : label, label, label, label].map(String));
  rows[99] = ['w', 'x', 'y', 'z'];
  const result = await assess(rows, { ...toy, dissimilarity: mismatches, labels });
  expect(result.rows.filter(({ outlier }) => outlier).map(({ id }) => id)).toEqual(['100']);
});

test('a far new row is an outlier even when its nearest cluster is tiny', async () => {
  const { rows, labels } = clouds({ size: 60, dimensions: 1 });
  const model = createModel(await assess([...rows, [30], [31]], { ...toy, labels: [...labels, 3, 3] }));
  expect(field(await predict(model, line(1000, 30.5)), 'outlier')).toEqual([true, false]);
});

test('on tied data, neither the order of the rows nor the unit changes a flag, a farness or the reliability', async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = createRandom(seed);
    const rows = Array.from({ length: 30 }, () => [random.integer(4) / 10]);
    const labels = rows.map((_, row) => row % 2);
    const view = async (order, unit) => {
      const cells = order(labels);
      const scaled = order(rows).map(([x]) => [x * unit]);
      const { rows: found, summary } = await assess(scaled, { ...toy, labels: cells, truth: cells });
      return [
        order(found).map(({ ambiguous, farness, outlier, likeliest }) => [
          ambiguous,
          farness,
          outlier,
          likeliest,
        ]),
        summary.reliability.map(({ from, count, accuracy }) => [from, count, accuracy]),
      ];
    };
    expect(await view((list) => list.toReversed(), 3.7)).toEqual(await view((list) => list, 1));
  }
});
