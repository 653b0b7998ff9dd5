import { indexRange, toTable } from '@clustercert/core';
import { expect, test } from 'vitest';
import { gower } from '../src/index.js';
import { column, context, pairs, prepare } from './prepare.js';

/** The distances from new rows to the first fitted one. */
async function fromFirst(method, fitted, fresh) {
  const extended = await (await prepare(method, fitted)).extend(toTable(fresh), context);
  return fresh.map((_, row) => extended.between(0, fitted.length + row));
}

test('−9, −5, −1 are at 0.5, 1, 0.5', async () => {
  expect(await pairs(gower(), column(-9, -5, -1))).toEqual([0.5, 1, 0.5]);
});

test('a constant column counts as a match, as in daisy', async () => {
  expect(
    await pairs(
      gower(),
      [0, 5, 10].map((x) => ({ x, same: 3 })),
    ),
  ).toEqual([0.25, 0.5, 0.25]);
});

test('a column with no observed cell counts for nothing', async () => {
  expect(
    await pairs(
      gower(),
      [0, 5, 10].map((x) => ({ x, none: null })),
    ),
  ).toEqual([0.5, 1, 0.5]);
});

test('a range too wide for a float still works', async () => {
  expect(await pairs(gower(), column(-1.5e308, 0, 1.5e308))).toEqual([0.5, 1, 0.5]);
});

test.each([
  [1, 0],
  [true, false],
  ['Yes', 'No'],
  ['TRUE', 'FALSE'],
])('%s marks presence, and rows with nothing present are at 0', async (yes, no) => {
  const rows = [
    [yes, no],
    [yes, yes],
    [no, no],
    [no, no],
  ];
  expect(await pairs(gower({ asymmetric: ['V1', 'V2'] }), rows)).toEqual([0.5, 1, 1, 1, 1, 0]);
});

test("a column's name may hold a colon", async () => {
  const rows = ['low', 'high', 'mid'].map((level) => ({ a: 'same', 'a:b': level }));
  expect(await pairs(gower({ ordinal: ['a:b:low:mid:high'], weights: ['a:b:3'] }), rows)).toEqual([
    0.75, 0.375, 0.375,
  ]);
});

test('rows must share a column whose weight is above 0', async () => {
  const rows = [
    [1, 1, null],
    [2, null, 1],
  ];
  await expect(prepare(gower({ weights: ['V1:0'] }), rows)).rejects.toThrow('share no observed column');
});

test('new rows are measured on the fitted range, even beyond it', async () => {
  expect(await fromFirst(gower(), column(0, 10), column(5, 30))).toEqual([0.5, 3]);
});

test('new rows are placed among the fitted ranks', async () => {
  expect(await fromFirst(gower({ ordinal: ['V1'] }), column(1, 10, 1000), column(10, 505, 1e6, -4))).toEqual([
    0.5, 0.75, 1, 0,
  ]);
});

test('a new value in a constant column is a mismatch', async () => {
  expect(await fromFirst(gower(), column(3, 3), column(3, 3.001))).toEqual([0, 1]);
});

test('the sums of new rows use the fitted range', async () => {
  const extended = await (await prepare(gower(), column(0, 4, 8))).extend(toTable(column(16)), context);
  const request = { labels: Int32Array.of(0, 0, 1, -1), k: 2, rows: indexRange(3, 4) };
  expect([...(await extended.sums(request, context)).values]).toEqual([3.5, 1]);
});

test.each([
  [{ ordinal: ['sise'] }, 'names "sise", which is no feature. Choose from "age", "size"'],
  [{ ordinal: ['size'] }, 'lacks "s", "m", "l". Write `dissimilarity: gower({"ordinal":["size:LOWEST'],
  [{ ordinal: ['size:s:m'] }, 'lacks "l"'],
  [{ ordinal: ['size:s:m:l:s'] }, 'repeats one'],
  [{ ordinal: ['age', 'age'] }, 'names "age" twice'],
  [{ ordinal: ['age'], nominal: ['age'] }, 'already nominal'],
  [{ nominal: ['age:1'] }, 'takes no levels'],
  [{ asymmetric: ['age'] }, 'to hold 0 and 1, or no and yes, but it holds "1", "2"'],
  [{ asymmetric: ['size:s'] }, 'to hold "s" and one other value'],
  [{ weights: ['age'] }, 'needs a number of 0 or more for "age"'],
  [{ weights: ['age:-1'] }, 'but has "-1"'],
  [{ weights: ['age:0', 'size:0'] }, 'every column a weight of 0'],
])('the options %j are refused', async (options, message) => {
  const rows = [...'sml'].map((size, row) => ({ age: 1 + (row % 2), size }));
  await expect(prepare(gower(options), rows)).rejects.toThrow(message);
});
