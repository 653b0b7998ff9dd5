import { readFileSync } from 'node:fs';
import { clusterSums, indexRange, toCondensed } from '@clustercert/core';
import { dataPath, largestGap, records, values } from '@clustercert/fixtures';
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
  mlDistance,
  smd,
  sweepDistances,
} from '../src/index.js';
import { context, pairs, pairsOf, prepare } from './prepare.js';

const R = values('distances');
const isComplete = (row) => !Object.values(row).includes(null);

async function gapFromR(method, rows, { step, pairs: expected }) {
  const prepared = await prepare(method, rows);
  const thin = (all) => all.filter((_, at) => at % step === 0);
  const byBlock = await toCondensed(prepared, context, '');
  return Math.max(largestGap(thin(await pairsOf(prepared)), expected), largestGap(thin(byBlock), expected));
}

describe.each([
  ['iris', records('iris.csv', ['species'])],
  ['penguins', records('penguins.csv', ['species', 'island', 'sex', 'year']).filter(isComplete)],
  ['counts', R.counts],
])('on %s', (name, rows) => {
  test.each(Object.entries({ euclidean, chord, manhattan, cosine, brayCurtis, jaccard, gower }))(
    '%s matches R',
    async (method, create) => {
      expect(await gapFromR(create(), rows, R.numeric[name][method])).toBeLessThan(1e-9);
    },
  );

  test("ml-distance's minkowski matches R", async () => {
    expect(
      await gapFromR(mlDistance({ name: 'minkowski', p: 3 }), rows, R.numeric[name].minkowski),
    ).toBeLessThan(1e-9);
  });
});

test("ml-distance's canberra matches R where no cell is 0", async () => {
  const rows = records('iris.csv', ['species']);
  expect(await gapFromR(mlDistance({ name: 'canberra' }), rows, R.numeric.iris.canberra)).toBeLessThan(1e-9);
});

test('gower matches daisy on penguins, which has mixed columns and missing cells', async () => {
  expect(await gapFromR(gower(), records('penguins.csv', ['species']), R.penguins)).toBeLessThan(1e-9);
});

describe.each(['mixed', 'holed'])('gower matches daisy on the %s table', (name) => {
  const types = { nominal: ['site'], ordinal: ['dose', 'size:tiny:small:unused:large'] };

  test('with ordinal columns and weights', async () => {
    const method = gower({ ...types, weights: ['age:2', 'size:0.5', 'colour:0', 'rash:3'] });
    expect(await gapFromR(method, R[name].rows, R[name].weighted)).toBeLessThan(1e-9);
  });

  test('with asymmetric binary columns', async () => {
    const method = gower({ ...types, asymmetric: ['rash', 'test:positive'] });
    expect(await gapFromR(method, R[name].rows, R[name].asymmetric)).toBeLessThan(1e-9);
  });
});

test('smd matches daisy on votes, with and without missing cells', async () => {
  const voters = records('votes.csv', ['party']).filter(
    (row) => Object.values(row).filter(Boolean).length > 8,
  );
  expect(await gapFromR(smd(), voters, R.votes)).toBeLessThan(1e-9);
  expect(await gapFromR(smd(), records('votes-60.csv', ['party']), R.votes60)).toBeLessThan(1e-9);
  const roots = { ...R.votes, pairs: R.votes.pairs.map(Math.sqrt) };
  expect(await gapFromR(smd({ sqrt: true }), voters, roots)).toBeLessThan(1e-9);
});

test.each([
  ['euclidean', euclidean(), 'iris.csv', 'species', R.irisWidths.euclidean],
  ['manhattan', manhattan(), 'iris.csv', 'species', R.irisWidths.manhattan],
  ['gower', gower(), 'penguins.csv', 'species', R.penguinWidths],
  ['smd', smd(), 'votes-60.csv', 'party', R.votes60Widths],
])("the sums of %s give R's silhouette widths", async (_, method, file, group, expected) => {
  const groups = records(file).map((row) => row[group]);
  const names = [...new Set(groups)];
  const [labels, k] = [Int32Array.from(groups, (name) => names.indexOf(name)), names.length];
  const request = { labels, k, rows: indexRange(0, labels.length) };
  const sums = await clusterSums(await prepare(method, records(file, [group])), request, context);
  const widths = [...labels].map((own, row) => {
    const others = (cluster) => labels.filter((label, at) => label === cluster && at !== row).length;
    const means = names.map((_name, cluster) => sums.values[row * k + cluster] / others(cluster));
    const [a, b] = [means[own], Math.min(...means.toSpliced(own, 1))];
    return (b - a) / Math.max(a, b);
  });
  expect(largestGap(widths, expected)).toBeLessThan(1e-9);
});

test("co-occurrence of PReMiuM's sweeps matches its own dissimilarities", async () => {
  const lines = readFileSync(dataPath('votes-60_z.txt'), 'utf8').trim().split('\n');
  const sweeps = lines.map((line) => line.trim().split(/\s+/).map(Number));
  const { fromFile } = values('votes-60-cooccurrence');
  const rows = sweeps[0].map((_, row) => sweeps.map((sweep) => sweep[row]));
  expect(largestGap(await toCondensed(sweepDistances(sweeps), context, ''), fromFile)).toBeLessThan(1e-9);
  expect(largestGap(await pairs(cooccurrence(), rows), fromFile)).toBeLessThan(1e-9);
});
