import { assess, type Diagnostic, type Table } from '@clustercert/core';
import { rewordOptions } from '@clustercert/core/internal';
import { euclidean, gower, haversine, jaccard, smd } from '@clustercert/distances';
import { type ReadOptions, readData } from '@clustercert/io';
import { mca, pca } from '@clustercert/ordination';
import { pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';
import { expect, test } from 'vitest';
import { type DiagnoseOptions, diagnose } from '../src/index.js';
import { answers, type Columns, column, drawn, group, measured, put, toCsv, uniform } from './tables.js';

const DISTANCES = { euclidean, gower, haversine, jaccard, smd };
const REDUCERS = { mca, pca };

/** The options of one command. */
interface Command extends ReadOptions, Pick<DiagnoseOptions, 'scale' | 'missing' | 'noise'> {
  readonly dissimilarity?: keyof typeof DISTANCES;
  readonly reduce?: keyof typeof REDUCERS;
}

async function open(columns: Columns, command: Command) {
  const { dissimilarity, reduce, scale, missing, noise, ...read } = command;
  const dataset = await readData(toCsv(columns), read);
  const { labels, truth, counts, weights } = dataset;
  const table = dataset.data as Table;
  const chosen = dissimilarity && DISTANCES[dissimilarity]();
  const kinds = new Set(table.columns.map(({ kind }) => kind));
  const usual = reduce || !kinds.has('categorical') ? euclidean() : kinds.size > 1 ? gower() : smd();
  const settings = {
    ...{ labels, truth, counts, weights, scale, missing, noise },
    ...(!labels && { partitioner: pam(), k: 3 }),
    reduce: reduce && REDUCERS[reduce](),
  };
  return {
    diagnostics: diagnose(table, {
      ...read,
      ...dataset,
      ...settings,
      input: read.input,
      dissimilarity: chosen,
    }),
    async outcome() {
      const { summary } = await assess(table, {
        ...settings,
        dissimilarity: chosen ?? usual,
        scorer: silhouette(),
      });
      return [summary.meanCertainty, summary.softMisclassification ?? 0];
    },
  };
}

/** The options that a message ends in. */
function closingOptions({ message }: Diagnostic): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  rewordOptions(/(?: `[^`]+`)*$/.exec(message)?.[0] ?? '', (name, value) => {
    options[name] = name in options ? [options[name], value] : value;
    return '';
  });
  return options;
}

const ids = uniform(1, 10_000, 99_999);
const code = column((row) => [7, 2, 5][row % 3]);
const age = put(uniform(2, 20, 97), 99, 5);
const region = column((row) => ['EU', 'NA', 'AS'][row % 3]);
const renamed = region.map((name) => name.replace('NA', 'NAm'));
const ticks = (tick: string | number, blank: string | number | null): Columns =>
  Object.fromEntries(column((at) => [`t${at}`, drawn(at, [tick, blank])], 4));
const amounts: Columns = Object.fromEntries(column((at) => [`otu${at}`, drawn(at, [0, 0, 1, 4])], 12));
const AGREE = ['Strongly disagree', 'Disagree', 'Neither agree nor disagree', 'Agree', 'Strongly agree'];
const OFTEN = ['Nie', 'Selten', 'Manchmal', 'Oft', 'Immer'];
const RANKS = [1, 2, 3, 4, 5];
const items = (first: readonly (string | number)[], second = first): Columns =>
  Object.fromEntries(column((at) => [`q${at}`, drawn(at, at < 3 ? first : second)], 5));
const gap = (columns: Columns, mark: string | null): Columns => ({
  ...columns,
  q0: put(columns.q0, mark, 3, 8),
});
const patterns: Columns = Object.fromEntries(
  column((at) => [`s${at}`, column((row) => ['no', 'yes'][(row >> at) & 1], 16)], 4),
);
const freq = uniform(3, 1, 9, 0, 16);
const places = { lon: drawn(1, [178.2, 179.5, -179.1, -178.4, 170.3]), lat: uniform(2, -20, -15, 2) };
const sites = column((row) => `site${row}`, 20);
const long = {
  site: column((row) => sites[row % 20]),
  analyte: column((row) => 'uvw'[Math.floor(row / 20)]),
  unit: column((row) => (row < 20 ? 'mg' : 'ml')),
  level: ['u', 'v', 'w'].flatMap((name) => measured[name].slice(0, 20)),
};
const first = (columns: Columns, size: number): Columns =>
  Object.fromEntries(Object.entries(columns).map(([name, cells]) => [name, cells.slice(0, size)]));
const fives = column((row) => (row % 5) + 1);
const census = first({ otu0: fives, otu1: amounts.otu1, otu2: amounts.otu2 }, 20);
const seen = Object.entries(census).flatMap(([name, cells]) =>
  cells.flatMap((cell, row) => (cell ? [[sites[row], name, cell]] : [])),
);
const sightings = Object.fromEntries(
  ['site', 'species', 'abundance'].map((name, at) => [name, seen.map((cells) => cells[at])]),
);
const turned = Object.fromEntries(
  column((at) => [`s${at}`, ['u', 'v', 'w'].map((name) => measured[name][at])], 20),
);
const abandoned = Object.fromEntries(
  Object.entries(answers).map(([name, cells], at) => [name, [...cells, at ? null : 'x']]),
);
const noisy = {
  x: [...measured.u, -9.5, 18, 3, 14],
  y: [...measured.v, 12, -8.5, 21, 15],
  g: [...code, 0, 0, 0, 0],
};

type Case = [
  code: string,
  kind: string,
  input: Columns,
  command: Command,
  clean: Columns,
  cleanCommand?: Command,
];

// biome-ignore format: one case a line
const CASES: Case[] = [
  ['record-number', 'a key that also dominates', { Kundennummer: ids, ...measured }, {}, measured],
  ['record-number', 'other columns are already excluded', { z: ids, ...measured, note: group }, { exclude: ['note'] }, measured],
  ['missing-code', 'codes at both ends, beside a usual mark', { ...measured, u: put(put(measured.u, 999, 1), -9, 2), v: put(measured.v, 'NA', 4) }, { missing: 'skip' }, { ...measured, u: put(measured.u, null, 1, 2), v: put(measured.v, null, 4) }, { missing: 'skip' }],
  ['missing-code', 'another column holds a true 99', { ...measured, u: put(measured.u, 99, 1, 2), age }, { scale: true }, { ...measured, u: put(measured.u, null, 1, 2), age }, { scale: true, missing: 'skip' }],
  ['repeats-labels', 'a recoding', { ...measured, code, group }, { labels: 'group' }, { ...measured, group }, { labels: 'group' }],
  ['constant-column', 'under Jaccard', { depth: column(() => 24), ...amounts }, { dissimilarity: 'jaccard' }, amounts, { dissimilarity: 'jaccard' }],
  ['sparse-row', 'an abandoned questionnaire', abandoned, {}, answers],
  ['transposed', 'genes in rows', { gene: ['TP53', 'EGFR', 'MYC', 'KRAS'], ...Object.fromEntries(Object.entries(turned).map(([name, cells]) => [name, [...cells, 1]])) }, {}, first(measured, 20)],
  ['blank-as-absent', 'ticks as text', { ...ticks('on', null), q: answers.q1 }, {}, { ...ticks('on', 'off'), q: answers.q1 }],
  ['blank-as-absent', 'ticks as 1', { ...ticks(1, null), u: measured.u }, {}, { ...ticks(1, 0), u: measured.u }],
  ['dominant-column', 'an income', { income: uniform(4, 20_000, 90_000), ...measured }, {}, { income: uniform(4, 20, 90, 3), ...measured }, { scale: true }],
  ['possible-noise', 'a scattered cluster 0', noisy, { labels: 'g' }, first(noisy, 60), { labels: 'g' }],
  ['missing-mark', 'North America among the true groups', { ...measured, region }, { truth: 'region' }, { ...measured, region: renamed }, { truth: 'region' }],
  ['missing-mark', 'NA is missing in another column', { ...measured, u: put(measured.u, 'NA', 0), region }, {}, { ...measured, u: put(measured.u, null, 0), region: renamed }],
  ['missing-mark', 'the usual marks were replaced', gap(items(['a', 'b', 'c']), 'NA'), { na: ['-'] }, gap(items(['a', 'b', 'c']), null)],
  ['long-table', 'with a column of units', long, {}, first(measured, 20)],
  ['long-table', 'of the species that were found', sightings, {}, census],
  ['transposed', 'with a taxonomy', { otu_id: ['u', 'v', 'w'], ...turned, phylum: ['p', 'q', 'p'] }, {}, first(measured, 20)],
  ['missing-code', 'just past a short scale', { ...items(RANKS), q0: put(put(fives, 7, 3), 8, 8, 9) }, {}, { ...items(RANKS), q0: put(fives, null, 3, 8, 9) }, { missing: 'skip' }],
  ['weight-column', 'among answers, with a mean near 1', { ...items(RANKS), weight: uniform(5, 0.4, 2.1, 3) }, {}, { ...items(RANKS), z: uniform(5, 0.4, 2.1, 3) }, { weights: 'z' }],
  ['ordered-categories', 'rates', items(['Never', 'Monthly or less', '2-4 times a month', '2-3 times per week', 'Daily or almost daily']), {}, items(RANKS)],
  ['ordered-categories', 'an explained step', items(AGREE.with(2, 'Neutral; no opinion')), {}, items(RANKS)],
  ['ordered-categories', 'with codes in front', gap(items(AGREE.map((answer, at) => `${at + 1} - ${answer}`)), "9 - Don't know"), {}, gap(items(RANKS), null), { dissimilarity: 'gower' }],
  ['weight-column', 'counts', { ...patterns, Freq: freq }, {}, { ...patterns, times: freq }, { counts: 'times' }],
  ['weight-column', 'sampling weights', { ...measured, surveyWeight: uniform(5, 100, 900) }, {}, { ...measured, z: uniform(5, 100, 900) }, { weights: 'z' }],
  ['ordered-categories', 'agreement', items(AGREE), {}, items(RANKS)],
  ['ordered-categories', 'a step that nobody chose', items(AGREE.toSpliced(1, 1)), {}, items([1, 3, 4, 5])],
  ['ordered-categories', 'two scales, under simple matching', items(AGREE, OFTEN), { dissimilarity: 'smd' }, items(RANKS)],
  ['ordered-categories', "with don't know", gap(items(AGREE), "Don't know"), {}, gap(items(RANKS), null), { dissimilarity: 'gower' }],
  ['coordinates', 'longitude first, in German, scaled', { Längengrad: places.lon, Breitengrad: places.lat }, { scale: true }, places, { dissimilarity: 'haversine' }],
  ['continuous-as-category', 'simple matching', { ...answers, ...measured }, { dissimilarity: 'smd' }, { ...answers, ...measured }],
  ['continuous-as-category', 'MCA of mixed columns', { ...answers, ...measured }, { reduce: 'mca' }, answers, { reduce: 'mca' }],
  ['continuous-as-category', 'MCA of numbers', measured, { reduce: 'mca' }, measured, { reduce: 'pca', scale: true }],
];

test.each(CASES)('%s is reported once, and its repair gives the clean result: %s', async (...given) => {
  const [code, , input, command, clean, cleanCommand = {}] = given;
  const { diagnostics } = await open(input, command);
  expect(diagnostics.map((found) => found.code)).toEqual([code]);
  expect(closingOptions(diagnostics[0])).toEqual(diagnostics[0].repair);
  const repaired = await open(input, { ...command, ...diagnostics[0].repair });
  expect(repaired.diagnostics).toEqual([]);
  const expected = await (await open(clean, cleanCommand)).outcome();
  expect(await repaired.outcome()).toEqual(expected.map((value) => expect.closeTo(value, 9)));
});
