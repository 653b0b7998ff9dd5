import { createContext, toTable } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { correlation } from '../src/index.js';
import { column, pairs, prepare } from './prepare.js';

const rows = [
  [3, 0, 1, 7, 7],
  [1, 2, 2, 0, 9],
  [0, 0, 5, 1, 0],
  [12, 4, 0, 3, 3],
];

test("pearson gives SciPy's pdist(rows, 'correlation')", async () => {
  const expected = [
    0.624301952309056, 1.3368607684266074, 1.0202610224618276, 1.2200382244926908, 1.2273227938689584,
    1.5989063505139027,
  ];
  expect(largestGap(await pairs(correlation(), rows), expected)).toBeLessThan(1e-15);
});

test("spearman gives 1 minus SciPy's spearmanr, with tied values at their mean rank", async () => {
  const expected = [
    1.1578947368421053, 1.0, 1.1578947368421053, 1.286769667338202, 1.263157894736842, 1.8029550685469662,
  ];
  expect(largestGap(await pairs(correlation({ method: 'spearman' }), rows), expected)).toBeLessThan(1e-15);
});

test.each(['pearson', 'spearman'])(
  '%s puts a row at exactly 0 from its shifted multiples, and at 2 from its negative',
  async (method) => {
    const row = Array.from({ length: 40 }, (_, at) => ((at * 17) % 31) - 15);
    const others = [(x) => 3 * x + 1e15, (x) => x * 2 ** 1020, (x) => x * 2 ** -1000, (x) => -x].map((map) =>
      row.map(map),
    );
    const [shifted, huge, tiny, negative] = await pairs(correlation({ method }), [row, ...others]);
    expect([shifted, huge, tiny]).toEqual([0, 0, 0]);
    expect(negative).toBeCloseTo(2, 14);
  },
);

test('near-duplicates keep their digits', async () => {
  // The second row is the first turned through an angle whose tangent is √3 × 1e-9.
  const [distance] = await pairs(correlation(), [
    [-1, 0, 1],
    [-1 + 1e-9, -2e-9, 1 + 1e-9],
  ]);
  expect(distance / 1.5e-18).toBeCloseTo(1, 5);
});

test.each(['pearson', 'spearman'])('%s refuses constant rows by name', async (method) => {
  await expect(
    prepare(correlation({ method }), [
      [1, 2, 4],
      [0.1, 0.1, 0.1],
      [0, 0, 0],
    ]),
  ).rejects.toThrow(/rows "2".* "3" are constant/);
});

test('one column is refused, and two bring a warning', async () => {
  await expect(prepare(correlation(), column(1, 2))).rejects.toThrow('only one column');
  const warnings = [];
  await correlation().prepare(
    toTable([
      [1, 2],
      [4, 3],
    ]),
    createContext({}, warnings),
  );
  expect(warnings).toEqual([expect.stringContaining('every distance is 0 or 2')]);
});
