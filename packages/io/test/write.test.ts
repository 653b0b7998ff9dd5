import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvChunks, jsonChunks, printable, tableChunks } from '../src/index.js';

const scored = {
  id: '=1+1',
  cluster: '-1',
  certainty: 0.1 + 0.2,
  probabilities: [0.1 + 0.2, 1e-20],
  likeliest: '-1',
  runnerUp: 'a,b',
  silhouette: -0.5,
  ambiguous: true,
  alone: false,
  farness: 1,
  outlier: false,
  truth: '<script>',
};
const skipped = { ...Object.fromEntries(Object.keys(scored).map((field) => [field, null])), id: '007' };

function assessment(rows) {
  const json = {
    formatVersion: 1,
    clusters: ['-1', 'a,b'],
    rows,
    summary: { counts: { rows: rows.length } },
    method: { seed: 1 },
    warnings: ['w'],
  };
  const streaming = { ...json, row: (at) => rows[at] };
  Object.defineProperty(streaming, 'rows', { get: () => expect.unreachable('rows must not be built') });
  return { json, streaming };
}

const written = (cell) =>
  [...tableChunks(['x', 'y'], [[cell, 1]])].join('').slice('x,y\n'.length, -',1\n'.length);

test('CSV has the row fields, a column for each cluster, every digit, and blanks for null', () => {
  expect([...csvChunks(assessment([skipped, scored]).streaming)].join('').split('\n')).toEqual([
    'id,cluster,certainty,likeliest,runnerUp,silhouette,ambiguous,alone,farness,outlier,truth,p_-1,"p_a,b"',
    '007,,,,,,,,,,,,',
    `'=1+1,-1,0.30000000000000004,-1,"a,b",-0.5,true,false,1,false,<script>,0.30000000000000004,1e-20`,
    '',
  ]);
});

test('JSON comes in bounded chunks and keeps every id unchanged', () => {
  const { json, streaming } = assessment([skipped, ...new Array(2000).fill(scored)]);
  const chunks = [...jsonChunks(streaming)];
  expect(JSON.parse(chunks.join(''))).toEqual(json);
  expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(100_000);
});

test.each(['=1+1', '+A1', '-1+2', '@SUM(A1)', ' =1', '\tx', '\rx', '＝1'])(
  '%j is guarded against spreadsheets',
  (cell) => {
    expect(Papa.parse(written(cell), { delimiter: ',', newline: '\n' }).data[0][0]).toBe(`'${cell}`);
  },
);

test.each(['-1', '+2.5', '-1e-3', '007', 'a-b'])('%j needs no guard', (cell) => {
  expect(written(cell)).toBe(cell);
});

test('quotes, line breaks and other delimiters are quoted', () => {
  expect(['a"b', 'a\nb', 'a;=1'].map(written)).toEqual(['"a""b"', '"a\nb"', '"a;=1"']);
});

test('control and bidirectional characters are spelled out for a terminal', () => {
  expect(printable('a\x1b[2J\n\x9b\u202eé日本')).toBe('a\\u001b[2J\\u000a\\u009b\\u202eé日本');
});

test('kept columns come last, guarded, under names that the result does not use', () => {
  const kept = [
    { name: 'cluster', cells: ['=A1'] },
    { name: 'cluster_input', cells: ['a\tb'] },
  ];
  const text = [...csvChunks(assessment([scored]).streaming, { kept, delimiter: '\t' })].join('');
  const [header, row] = Papa.parse(text, { delimiter: '\t' }).data;
  expect(header.slice(-4)).toEqual(['p_-1', 'p_a,b', 'cluster_input_input', 'cluster_input']);
  expect(row.slice(-4)).toEqual(['0.30000000000000004', '1e-20', "'=A1", 'a\tb']);
});

test('reasons are one cell, which is blank where there are none', () => {
  const reasons = [
    { column: '=age', share: 0.62 },
    { column: 'pay', share: 0.2 },
  ];
  const rows = [
    { ...scored, reasons: undefined },
    { ...scored, reasons },
  ];
  const { data } = Papa.parse([...csvChunks(assessment(rows).streaming)].join('').trim(), { header: true });
  expect(data).toMatchObject([{ reasons: '' }, { reasons: "'=age (62%); pay (20%)" }]);
});
