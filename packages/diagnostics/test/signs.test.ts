import { fromCondensed } from '@clustercert/core';
import { brayCurtis, cosine, gower, jaccard, smd } from '@clustercert/distances';
import { records } from '@clustercert/fixtures';
import { mca } from '@clustercert/ordination';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type DiagnoseOptions, diagnose } from '../src/index.js';
import { answers, type Columns, column, drawn, group, measured, put, toRecords, uniform } from './tables.js';

function found(columns: Columns, options: DiagnoseOptions = {}): string[] {
  return diagnose(toRecords(columns), options).map(({ code, columns: names }) => `${code} ${names}`.trim());
}

/** What one more column draws, beside scaled measurements. */
function beside(name: string, cells: Columns[string], options: DiagnoseOptions = {}): string[] {
  return found({ ...measured, [name]: cells }, { scale: true, ...options });
}

describe('record-number', () => {
  const keys = uniform(1, 1000, 900_000);
  test.each([
    'CustomerNo',
    'patient_id',
    'SEQN',
    'Sample code number',
    'userid',
    'Matrikelnummer',
    'número de cliente',
    '顧客番号',
    'Respondent',
  ])('%s is the name of a key', (name) => expect(beside(name, keys)).toEqual([`record-number ${name}`]));
  test.each([
    'income',
    'number of visits',
    'num_reads',
    'price index',
    'copy number',
    'lipid',
    'Einwohner',
    'zzz',
  ])('%s is not the name of a key', (name) => expect(beside(name, keys)).toEqual([]));
  test('the numbers from 1 to n are found in any order and under any name, but a run of years is not', () => {
    expect(
      beside(
        'X',
        column((row) => ((row * 7) % 60) + 1),
      ),
    ).toEqual(['record-number X']);
    expect(
      beside(
        'X',
        column((row) => 1960 + row),
      ),
    ).toEqual([]);
  });
  test('a column that is asked for by name is a feature on purpose', () => {
    expect(beside('SEQN', keys, { columns: ['u', 'v', 'w', 'SEQN'] })).toEqual([]);
  });
});

describe('missing-code', () => {
  const ratings = drawn(1, [1, 2, 3, 4, 5]);
  test.each([
    ['9 and 8 on a five-point scale', put(put(ratings, 9, 1), 8, 2), ['8', '9']],
    ['97, 98 and 99', put(put(put(ratings, 99, 1), 98, 2), 97, 3), ['97', '98', '99']],
    ['−1 on a scale from 1', put(ratings, -1, 1, 2), ['-1']],
    ['−9 among incomes', put(uniform(1, 900, 90_000), -9, 1), ['-9']],
    ['several ages of 99 above 70', put(uniform(1, 18, 70), 99, 1, 2, 3), ['99']],
    ['−999 among temperatures', put(uniform(1, -20, 30, 1), -999, 1), ['-999']],
    ['999.9 among weights', put(uniform(1, 50, 120, 1), 999.9, 1), ['999.9']],
  ])('finds %s', (_, cells, na) => {
    expect(diagnose(toRecords({ ...measured, z: cells }), { scale: true, missing: 'skip' })).toMatchObject([
      { code: 'missing-code', columns: ['z'], repair: { na } },
    ]);
  });
  test.each([
    ['an age of 99', put(uniform(1, 18, 90), 99, 1)],
    ['a top mark of 99', put(uniform(1, 40, 75), 99, 1)],
    ['a nine-point scale', drawn(1, [1, 2, 3, 4, 5, 6, 7, 8, 9])],
    ['a scale from −1 to 1', drawn(1, [-1, 0, 1])],
    ['a temperature of −9', put(uniform(1, -5, 25), -9, 1)],
    ['one count of 9 in a long tail', put(drawn(1, [0, 0, 0, 0, 0, 1, 1, 3]), 9, 1)],
    ['a few small negative numbers', put(put(uniform(1, 1, 11, 1), -6, 1), -3, 2)],
    ['prices', drawn(1, [199, 299, 399, 499, 999])],
  ])('spares %s', (_, cells) => expect(beside('z', cells)).toEqual([]));
  test('spares a wide table of counts, in which some columns end at 9 or 99 by chance', () => {
    const gene = (at: number): number[] => put(drawn(at, [0, 1, 2, 3]), 4 + (at % 120), at % 60);
    expect(found(Object.fromEntries(column((at) => [`g${at}`, gene(at)], 600)), { scale: true })).toEqual([]);
  });
});

describe('repeats-labels', () => {
  const labels = group;
  const posteriors = Object.fromEntries(
    ['A', 'B', 'C'].map((name) => [
      `z${name}`,
      group.map((own, row) => (own === name ? 0.9 - row / 500 : 0.05 + row / 1000)),
    ]),
  );
  test('finds probabilities that add up to 1, under any names', () => {
    expect(found({ ...measured, ...posteriors }, { labels })).toEqual(['repeats-labels zA,zB,zC']);
  });
  test('spares proportions that are the only features', () =>
    expect(found(posteriors, { labels })).toEqual([]));
  test('finds a recoding of the true groups, and an earlier clustering by its name', () => {
    expect(
      beside(
        'z',
        group.map((name) => `${name}!`),
        { truth: labels },
      ),
    ).toEqual(['repeats-labels z']);
    expect(beside('kmeans_3', drawn(1, [0, 1, 2]))).toEqual(['repeats-labels kmeans_3']);
  });
  test('spares the best of several items that nearly give the labels', () => {
    const side = column((row) => row % 2);
    expect(
      found(
        { a: side, b: put(side, 1, 0, 2), c: put(side, 0, 1, 3, 5), d: drawn(1, [0, 1]) },
        { labels: side },
      ),
    ).toEqual([]);
  });
});

describe('weight-column', () => {
  test.each(['sampling_weight', 'WTMEC2YR', 'fnlwgt', 'pweight', 'Stichprobengewicht'])(
    '%s is a weight',
    (name) => {
      expect(beside(name, uniform(1, 40, 110, 1))).toEqual([`weight-column ${name}`]);
    },
  );
  test.each(['weight', 'body_weight', 'wt', 'final weight', 'platelet count', 'frequency'])(
    '%s is a measurement',
    (name) => {
      expect(beside(name, uniform(1, 40, 110))).toEqual([]);
    },
  );
  test('a plain "weight" with a mean of 1 is a sampling weight', () => {
    expect(
      beside(
        'weight',
        column((row) => [0.5, 1.5][row % 2]),
      ),
    ).toEqual(['weight-column weight']);
  });
  test('the column is left out if the partitioner takes no weights', () => {
    const [{ repair }] = diagnose(toRecords({ ...measured, pweight: uniform(1, 1, 6) }), {
      partitioner: { name: 'plain' },
    });
    expect(repair).toEqual({ exclude: ['pweight'] });
  });
});

describe('dominant-column', () => {
  test('names body mass in the penguins, unless they are unscaled on purpose', () => {
    const penguins = records('penguins.csv', ['species', 'island', 'sex', 'year']);
    expect(diagnose(penguins)).toMatchObject([{ code: 'dominant-column', columns: ['body_mass_g'] }]);
    expect(diagnose(penguins, { scale: false })).toEqual([]);
    expect(diagnose(penguins, { dissimilarity: gower(), missing: 'skip' })).toEqual([]);
  });
  test('names two large columns together', () => {
    expect(found({ ...measured, area: uniform(1, 0, 900, 1), price: uniform(2, 0, 700, 1) })).toEqual([
      'dominant-column area,price',
    ]);
  });
  test('spares the irises, a first principal component, and clusters that lie far apart along one column', () => {
    expect(diagnose(records('iris.csv', ['Species', 'species']))).toEqual([]);
    expect(found({ PC1: uniform(1, 0, 90, 1), PC2: measured.u, PC3: measured.v })).toEqual([]);
    expect(
      found({ x: uniform(1, 0, 3, 1).map((x, row) => x + 60 * (row % 2)), y: uniform(2, 0, 3, 1) }),
    ).toEqual([]);
  });
});

describe('possible-noise', () => {
  test.each(['Unassigned', 'noise', 'Not clustered', 'Ausreißer', '-1'])(
    '%s is a name for noise',
    (noise) => {
      const labels = put(group, noise, 0, 1, 2);
      expect(diagnose(toRecords(measured), { labels })).toMatchObject([{ repair: { noise } }]);
      expect(found(measured, { labels, noise })).toEqual([]);
    },
  );
  test('spares a real cluster 0, even a wide one', () => {
    const labels = column((row) => row % 3);
    const wide = (seed: number): number[] =>
      uniform(seed, -1, 1, 2).map((x, row) => (row % 3 ? x + 9 * (row % 3) : 5 * x));
    expect(found(measured, { labels })).toEqual([]);
    expect(found({ x: wide(1), y: wide(2) }, { labels })).toEqual([]);
  });
  test('is found beside precomputed distances too', () => {
    const labels = ['a', 'a', 'a', 'b', 'b', 'noise'];
    expect(diagnose(fromCondensed(6, new Float64Array(15).fill(1)), { labels })).toMatchObject([
      { code: 'possible-noise' },
    ]);
  });
});

test('a constant is reported only under a distance that it changes', () => {
  const table = { ...measured, batch: column(() => 3), absent: column(() => 0) };
  for (const make of [jaccard, cosine, brayCurtis])
    expect(found(table, { dissimilarity: make() })).toEqual(['constant-column batch']);
  expect(found(table)).toEqual([]);
  expect(found(table, { dissimilarity: gower() })).toEqual([]);
});

test('NA is a category only among codes that could include it', () => {
  const marks = [{ column: 'z', mark: 'NA', count: 2, missing: true }];
  const withNa = (...levels: string[]): string[] => beside('z', put(drawn(1, levels), null, 0, 1), { marks });
  expect(withNa('ZA', 'BW', 'ZW')).toEqual(['missing-mark z']);
  expect(withNa('EMEA', 'APAC')).toEqual(['missing-mark z']);
  expect([withNa('AA', 'AG', 'GG'), withNa('NY', 'TX', 'CA'), withNa('M', 'F')].flat()).toEqual([]);
});

test('a constant with one gap is no tick box, and a few gaps make no sparse row', () => {
  expect(
    found({
      ...answers,
      q1: put(answers.q1, null, 0),
      q2: put(answers.q2, null, 0),
      consent: put(
        column(() => 'yes'),
        null,
        4,
      ),
    }),
  ).toEqual([]);
});

test('genes are the rows on purpose if they have labels, or if the user says so', () => {
  expect(found(measured, { idColumn: '#OTU ID' })).toEqual(['transposed #OTU ID']);
  expect(found(measured, { idColumn: 'gene', labels: group })).toEqual([]);
  expect(found(measured, { idColumn: 'gene', input: 'table' })).toEqual([]);
});

test('two categories and a number make a long table only if no pair repeats', () => {
  const pairs = {
    name: column((row) => `m${row % 4}`),
    subject: column((row) => 101 + (row >> 2)),
    u: measured.u,
  };
  expect(diagnose(toRecords(pairs))).toMatchObject([{ repair: { id: 'subject', pivot: ['name', 'u'] } }]);
  expect(
    found({ town: drawn(1, [...'abcdefghijklmnop']), kind: drawn(2, [...'stuvw']), u: measured.u }),
  ).toEqual([]);
});

test('coordinates need their names, and must decide the distance', () => {
  const [north, east] = [uniform(1, 40, 60, 2), uniform(2, -10, 20, 2)];
  expect(found({ decimalLatitude: north, decimalLongitude: east })).toEqual([
    'coordinates decimalLatitude,decimalLongitude',
  ]);
  expect(found({ y: north, x: east })).toEqual([]);
  expect(found({ ...measured, lat: north, lon: east }, { scale: true })).toEqual([]);
});

test('ratings may be categories on purpose, and ratings as numbers are no measurements', () => {
  const q = drawn(1, ['Never', 'Sometimes', 'Always']);
  expect(found({ ...answers, q })).toEqual(['ordered-categories q']);
  expect(found({ ...answers, q }, { categorical: ['q'] })).toEqual([]);
  expect(found({ ...answers, q }, { reduce: mca() })).toEqual([]);
  expect(found({ ...answers, r: uniform(1, 0, 10) }, { dissimilarity: smd() })).toEqual([]);
});

test('separate causes are listed worst first, and any code can be ignored', () => {
  const table = {
    ...measured,
    u: put(measured.u, -99, 1),
    mass: uniform(1, 2000, 6000, 1),
    case_no: uniform(2, 1, 9e6),
  };
  expect(found(table)).toEqual(['record-number case_no', 'missing-code u', 'dominant-column mass']);
  expect(found(table, { ignore: ['missing-code', 'dominant-column'] })).toEqual(['record-number case_no']);
  expect(() => found(table, { ignore: ['dominant'] })).toThrow(/"dominant", which is not a diagnostic/);
});

test('no table, however small or empty, makes a check fail or print NaN', () => {
  const numbers = fc.constantFrom(null, 0, 1, -1, 9, 99, -999, 2.5, 1e300);
  const texts = fc.constantFrom(null, 'NA', 'Agree', 'Disagree', 'Neutral', 'noise', '0');
  const tables = fc.integer({ min: 1, max: 14 }).chain((size) => {
    const cells = fc.oneof(
      ...[numbers, texts].map((cell) =>
        fc.array<string | number | null>(cell, { minLength: size, maxLength: size }),
      ),
    );
    return fc.tuple(
      fc.dictionary(fc.constantFrom('id', 'count', 'lat', 'lon', 'x', 'cluster'), cells, { minKeys: 1 }),
      cells,
    );
  });
  const holds = ([columns, labels]: [Columns, Columns[string]]): void => {
    for (const { message } of diagnose(toRecords(columns), { labels }))
      expect(message).not.toMatch(/NaN\b(?!")|undefined|Infinity/);
  };
  fc.assert(fc.property(tables, holds), { seed: 1, numRuns: 500 });
});

test.each([
  ['doses that double', column((row) => [1, 2, 4, 1, 2, 4, 1, 2, 8][row % 9])],
  [
    'a tail of counts',
    put(
      put(
        column((row) => [0, 0, 0, 1, 1, 2][row % 6]),
        3,
        1,
        2,
      ),
      8,
      4,
      5,
    ),
  ],
])('%s hold no code for a missing answer', (_, cells) => expect(beside('x', cells)).toEqual([]));

test("R's column X of rising row numbers is a record number, unless a Y makes it a coordinate", () => {
  const X = column((row) => 2 * row + (row % 2) + 1);
  expect(found({ X, ...measured }, { scale: true })).toEqual(['record-number X']);
  expect(found({ X, Y: measured.u, v: measured.v }, { scale: true })).toEqual([]);
});

test('a 9 is no code among columns of counts whose largest values are all around it', () => {
  const counts = (most: number): number[] =>
    put(
      column((row) => [0, 0, 1, 0, 2, 1, 3, 0, 4][row % 9]),
      most,
      1,
      2,
    );
  const table = (ends: number[]): Columns =>
    Object.fromEntries(ends.map((end, at) => [`sp${at}`, counts(end)]));
  expect(found(table([9, 5, 6, 10, 11, 12, 6, 8, 13, 5]))).toEqual([]);
  expect(found(table([9, 4, 4, 4, 4, 4, 4, 4, 4, 4]))).toEqual(['missing-code sp0']);
});
