import { toTable } from '@clustercert/core';
import { largestGap, records } from '@clustercert/fixtures';
import { describe, expect, test } from 'vitest';
import {
  brayCurtis,
  chord,
  cooccurrence,
  cosine,
  euclidean,
  gower,
  jaccard,
  manhattan,
  smd,
  sweepDistances,
} from '../src/index.js';
import plugin from '../src/plugin.js';
import { column, context, pairs, pairsOf, prepare } from './prepare.js';

/** Rows from text: a word a row and a letter a cell, with a dot for a missing one. */
const letters = (text) =>
  text.split(' ').map((word) => [...word].map((cell) => (cell === '.' ? null : cell)));
const digits = (text) => letters(text).map((row) => row.map(Number));

test('the plugin offers every method under its command-line name', () => {
  expect(
    plugin()
      .methods.map(({ definition }) => definition.name)
      .sort()
      .join(' '),
  ).toBe(
    'bray-curtis chord cooccurrence correlation cosine euclidean gower haversine jaccard jensen-shannon manhattan ml-distance smd',
  );
});

test.each([euclidean(), manhattan()])('$name loses nothing to an offset of 1e9', async (method) => {
  expect(await pairs(method, column(1e9, 1e9 + 1, 1e9 + 5, 1e9 + 7))).toEqual([1, 5, 7, 4, 6, 2]);
});

test.each([euclidean(), manhattan(), brayCurtis()])(
  '$name refuses values that would overflow',
  async (method) => {
    await expect(prepare(method, column(0, 1, 1.7e308))).rejects.toThrow(/1\.7e\+308\. Change the units/);
  },
);

describe('directions', () => {
  test.each([chord(), cosine()])('$name puts multiples of a row at exactly 0', async (method) => {
    expect(await pairs(method, digits('111 222'))).toEqual([0]);
    expect(await pairs(method, digits('123 369'))).toEqual([0]);
  });

  test('the size of a row does not matter, however extreme', async () => {
    const rows = [
      [3e300, 4e300],
      [-3e-300, -4e-300],
      [4, -3],
    ];
    expect(largestGap(await pairs(chord(), rows), [2, Math.SQRT2, Math.SQRT2])).toBeLessThan(1e-15);
    expect(largestGap(await pairs(cosine(), rows), [2, 1, 1])).toBeLessThan(1e-15);
  });

  test('chord names a row of zeros', async () => {
    const table = { ...toTable(digits('111 000')), ids: ['a', 'b'] };
    await expect(prepare(chord(), table)).rejects.toThrow('row "b" is all zeros');
  });
});

test.each([cosine(), jaccard(), brayCurtis()])(
  '$name puts rows of zeros at 0 from each other and 1 from the rest',
  async (method) => {
    expect(await pairs(method, digits('00 00 03'))).toEqual([0, 1, 1]);
  },
);

test.each([jaccard(), brayCurtis()])('$name names a negative cell', async (method) => {
  await expect(prepare(method, column(1, -2))).rejects.toThrow('row "2", column "V1" is -2');
});

test('smd treats numbers as categories', async () => {
  expect(await pairs(smd(), digits('1111 1119 2222'))).toEqual([0.25, 1, 1]);
  expect(await pairs(smd({ sqrt: true }), digits('1111 1119'))).toEqual([0.5]);
});

describe.each([smd(), gower()])('missing cells under $name', (method) => {
  test('the cells present are used', async () => {
    expect(await pairs(method, letters('aa. .ab bbb'))).toEqual([0, 1, 0.5]);
  });

  test('that can break the triangle inequality, which is not claimed', async () => {
    expect(await pairs(method, letters('aa a. ab'))).toEqual([0, 0.5, 0]);
    expect(method.metric).toBe(false);
  });

  test.each(['aaa aa. ..b', `${'a'.repeat(70)} ${'a.'.repeat(35)} ${'.b'.repeat(35)}`])(
    'two rows that share no column are named, with both ways out (%#)',
    async (text) => {
      await expect(prepare(method, letters(text))).rejects.toMatchObject({
        code: 'missing-values',
        message: expect.stringMatching(
          /^Rows "2" and "3" share no observed column.*`missing: "skip"`.*`missing: "level"`/,
        ),
      });
    },
  );

  test('the member who cast no vote is named as such', async () => {
    await expect(prepare(method, records('votes.csv', ['party']))).rejects.toThrow(
      /^Row "249" has no observed cell.*`missing: "level"`/,
    );
  });
});

describe('co-occurrence', () => {
  test('labels mean nothing from one sweep to the next', async () => {
    expect(
      await pairsOf(sweepDistances([[1, 1, 2], Int32Array.of(-1, -1, 1), [0, 7e12, 7e12], [5, 5, 5]])),
    ).toEqual([0.25, 0.75, 0.5]);
  });

  test('burnIn drops the first sweeps, and must leave one', async () => {
    const distances = await cooccurrence({ burnIn: 2 }).prepare(toTable(digits('1111 2212')), context);
    expect([distances.between(0, 1), distances.details]).toEqual([0.5, { sweeps: 2 }]);
    await expect(prepare(cooccurrence({ burnIn: 4 }), digits('1111 2212'))).rejects.toThrow(
      'is 4 with only 4 sweeps',
    );
  });

  test('measurements, ragged sweeps and no sweeps are refused', async () => {
    await expect(prepare(cooccurrence(), column(1, 2.5))).rejects.toThrow('row "2", column "V1" is 2.5');
    expect(() => sweepDistances(digits('112 11'))).toThrow('sweep 1 has 3 and sweep 2 has 2');
    expect(() => sweepDistances([])).toThrow('at least one sweep');
  });
});

test.each([smd(), gower()])('$name takes new rows that share no column with each other', async (method) => {
  const old = await method.prepare(
    toTable([
      [0, 0],
      [1, 1],
    ]),
    context,
  );
  const both = await old.extend(
    toTable([
      [0, null],
      [null, 1],
    ]),
    context,
  );
  expect([both.between(0, 2), both.between(0, 3)]).toEqual([0, 1]);
});
