import { clusterSums, createMatrix, fillBlock, stackRows, toCondensed, toMatrix } from '@clustercert/core';
import { describe, expect, it } from 'vitest';
import { dissimilarityChecks } from '../src/index.js';
import { excuses, failures, misconduct, proveChecks } from './breaks.js';

const gaps = ({ size, columns: [{ values }] }) => ({
  size,
  between: (i, j) => Math.abs(values[i] - values[j]),
});
const method = (prepare, declared = {}) => ({ name: 'gap', accepts: 'numeric', prepare, ...declared });
const bent = (bend, declared) =>
  method(
    (table) => ({ size: table.size, between: (i, j) => bend(gaps(table).between(i, j), i, j) }),
    declared,
  );
const offering = (shortcuts) =>
  method(async (table, context) => ({ ...gaps(table), ...(await shortcuts(gaps(table), table, context)) }));
const onCodes = (compare) =>
  method(({ size, columns: [{ codes }] }) => ({ size, between: (i, j) => compare(codes[i], codes[j]) }), {
    accepts: 'categorical',
  });
const range = ({ columns: [{ values }] }) => Math.max(...values) - Math.min(...values);
const ranged = (table, by = range(table)) => ({
  size: table.size,
  between: (i, j) => gaps(table).between(i, j) / by,
});
const extending = (extend) =>
  method((table) => ({ ...ranged(table), extend: (rows) => extend(stackRows(table, rows), range(table)) }));
const squared = (plain) => ({ size: plain.size, between: (i, j) => plain.between(i, j) ** 2 });
const moments = (plain, second) => async (request, context) => ({
  sums: await clusterSums(plain, request, context),
  squares: await clusterSums(second, request, context),
});

const sound = [
  method(gaps, { metric: true }),
  onCodes((a, b) => Number(a !== b)),
  extending(ranged),
  offering(async (plain, table, context) => ({
    block: (rows, columns, out) => fillBlock(plain, rows, columns, out),
    sums: (request, context) => clusterSums(plain, request, context),
    moments: moments(plain, squared(plain)),
    condensed: await toCondensed(plain, context, ''),
    coordinates: toMatrix({ ...table, columns: table.columns.slice(0, 1) }),
  })),
];

describe('the checks of a dissimilarity', () => {
  proveChecks(dissimilarityChecks, sound, [
    ['finite distance', /hold -/, bent((gap) => -gap)],
    ['finite distance', /hold NaN/, bent((gap, i, j) => (i === j ? 0 : gap / gap))],
    ['finite distance', /type string/, bent(String)],
    ['finite distance', /size: 43/, method((table) => ({ ...gaps(table), size: 3 }))],
    ['finite distance', /with missing cells.*NaN/, method(gaps, { allowsMissing: true })],
    ['finite distance', /on categorical columns/, method(gaps, { accepts: undefined })],
    ['from itself', /between\(0, 0\) is 1/, bent((gap) => gap + 1)],
    ['symmetric', /swapped/, bent((gap, i, j) => (i < j ? gap : 2 * gap))],
    ['triangle', /by way of row/, bent((gap) => gap ** 2, { metric: true })],
    ['order of the rows', /was expected/, bent((gap, i, j) => gap * (i + j))],
    ['categories are coded', /was expected/, onCodes((a, b) => Math.abs(a ** 2 - b ** 2))],
    ['new rows', /needs an extend function/, method((table) => ranged(table))],
    ['new rows', /after extend/, extending((all) => ranged(all))],
    [
      'new rows',
      /in sums after extend/,
      extending((all, by) => ({ ...ranged(all, by), sums: ({ rows, k }) => createMatrix(rows.length, k) })),
    ],
    [
      'JSON',
      /details.weights is of type Float64Array/,
      offering(() => ({ details: { weights: new Float64Array(1) } })),
    ],
    ['any block', /NaN/, offering(() => ({ block: () => {} }))],
    [
      'any block',
      /was expected/,
      offering((plain) => ({ block: (rows, columns, out) => fillBlock(plain, columns, rows, out) })),
    ],
    [
      'any sums',
      /was expected/,
      offering((plain) => ({
        sums: (request, context) =>
          clusterSums(plain, { ...request, labels: request.labels.map(Math.abs) }, context),
      })),
    ],
    [
      'any sums',
      /request has changed/,
      offering((plain) => ({
        sums: (request, context) =>
          clusterSums(plain, { ...request, labels: request.labels.sort() }, context),
      })),
    ],
    ['any moments', /sums of squares/, offering((plain) => ({ moments: moments(plain, plain) }))],
    [
      'any condensed',
      /was expected/,
      offering(async (plain, _, context) => ({
        condensed: (await toCondensed(plain, context, '')).reverse(),
      })),
    ],
    ['any coordinates', /was expected/, offering((_, table) => ({ coordinates: toMatrix(table) }))],
    [
      'any sums',
      /weighted sums/,
      offering((plain) => ({
        sumsAcceptWeights: true,
        sums: ({ labels, k, rows }, context) => clusterSums(plain, { labels, k, rows }, context),
      })),
    ],
    [
      'equal weights',
      /was expected/,
      method((table, _, weights) => ranged(table, weights ? 2 : 1), { acceptsWeights: true }),
    ],
    ['repeated rows', /was expected/, method((table) => ranged(table, table.size), { acceptsWeights: true })],
    ...misconduct(
      (disturb) => method(async (table, context) => ranged(table, 1 + (await disturb(table, context)))),
      (table) => table.columns[0].values.sort(),
    ),
  ]);
});

it('a fast path is "not applicable" exactly when it is not offered', async () => {
  const notes = async (subject) => Object.values(await excuses(dissimilarityChecks(subject))).join();
  expect((await notes(method(gaps))).match(/it offers no \w+/g)).toEqual(
    ['block', 'sums', 'moments', 'condensed', 'coordinates'].map((name) => `it offers no ${name}`),
  );
  expect(await notes(sound.at(-1))).not.toContain('offers no');
});

describe("an author's own data", () => {
  const data = Array.from({ length: 12 }, (_, row) => ({ x: row - 6, y: row % 5 }));
  const first = (subject, rows) => dissimilarityChecks(subject, { data: rows })[0].run();

  it('finds a fault that the made-up rows cannot', async () => {
    const roots = method((table) =>
      gaps({ ...table, columns: [{ values: table.columns[0].values.map(Math.sqrt) }] }),
    );
    expect(await failures(dissimilarityChecks(roots))).toEqual({});
    await expect(first(roots, data)).rejects.toThrow(/on the given data.*NaN/);
  });

  it('is safe from a method that changes its input', async () => {
    const values = Float64Array.from(data, ({ y }) => y);
    const table = { size: 12, columns: [{ kind: 'numeric', name: 'y', values }] };
    await first(
      method((given) => given.columns[0].values.sort() && gaps(given)),
      table,
    );
    expect([...values]).toEqual(data.map(({ y }) => y));
  });

  it.each([
    [/need 10 rows/, {}, data.slice(0, 4)],
    [/"x" holds categories/, {}, data.map(() => ({ x: 'a' }))],
    [/"y" has a blank/, {}, data.with(3, { x: 1 })],
    [/reads column "outcome"/, { auxiliary: ['outcome'] }, data],
    [/declares "numbers"/, { accepts: 'numbers' }, data],
  ])('is refused with %s when it does not fit the declarations', async (message, declared, rows) => {
    await expect(first(method(gaps, declared), rows)).rejects.toThrow(message);
  });
});
