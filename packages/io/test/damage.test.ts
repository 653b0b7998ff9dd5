import { gzipSync } from 'node:zlib';
import { ClustercertError, toTable } from '@clustercert/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeColumns, readData, readLabels } from '../src/index.js';
import { bytes, npy, workbook } from './files.js';

const CSV = 'Title\nid,x,y,c\n"a,1",1.5,2,u\n"b""",2.5,NA,v\nc,3,1e3,u\nd,4,7,v\n';
const SQUARE = '\ta\tb\tc\na\t0\t1\t.5\nb\t1\t0\t.3\nc\t.5\t.3\t0\n';
const SHEET = [
  ['id', 'x', 'when'],
  ['a', 1.5, { xml: ' s="1"><v>44000</v>' }],
  ['b', 2, null],
];
const VALUES = Float64Array.of(1, 2, 3, 4, 5, 6);

async function table(content, options = {}) {
  const { data } = await readData(content, options);
  expect(toTable(data).size).toBeGreaterThan(0);
  expect(data.ids?.length ?? data.size).toBe(data.size);
}

async function matrix(content, input = 'distances') {
  const { data } = await readData(content, { input });
  expect(data.condensed).toHaveLength((data.size * (data.size - 1)) / 2);
  expect(data.condensed.every((value) => value >= 0 && Number.isFinite(value))).toBe(true);
  expect(data.ids?.length ?? data.size).toBe(data.size);
}

async function labels(content) {
  expect((await readLabels(content, { size: 3, ids: ['a', 'b', 'c'] })).labels).toHaveLength(3);
}

const READERS = [
  ['CSV', CSV, table],
  ['CSV, for its columns', CSV, describeColumns],
  ['semicolons', 'x;y\r\n1,5;1.234\r\n2,5;7\r\n', table],
  ['spaces', '"x" "y"\n"a \\"" 1 2\n"b" 3 4\n', table],
  ['UTF-16', Buffer.from(`\ufeff${CSV}`, 'utf16le'), table],
  ['gzip', gzipSync(CSV), table],
  ['JSON', '[{"id":"a","x":1.5,"c":null},{"id":"b","x":2,"c":"é"}]', table],
  ['JSON Lines', '[1,2]\n[3,4]\n[5,7]\n', table],
  ['a workbook', workbook({ s: SHEET }), (content) => table(content, { exclude: ['when'] })],
  ["a workbook's XML", workbook({ s: SHEET }, 0), (content) => table(content, { exclude: ['when'] })],
  ['.npy', npy('<f8', [3, 2], VALUES), table],
  ['.npy in Fortran order', npy('<f8', [3, 2], VALUES, { fortran: true }), table],
  ['a condensed .npy', npy('<f8', [6], VALUES), matrix],
  ['a square', SQUARE, matrix],
  ['a square in JSON', '[[0,1,2],[1,0,3],[2,3,0]]', matrix],
  ['similarities', '1,.5,.2\n.5,1,.3\n.2,.3,1\n', (content) => matrix(content, 'similarities')],
  ['a condensed matrix', '1 10 100 9 99 90\n', matrix],
  ['PHYLIP', '4\na\nb 1\nc 10\n 9\nd 100 99 90\n', matrix],
  ['pairs', 'from,to,d\na,b,1\na,c,2\nb,c,3\nc,a,2\n', matrix],
  ['allocations', '0 0 1\n2 1 1\n0 1 0\n', (content) => table(content, { input: 'allocations' })],
  ['labels with ids', 'id,k\nc,1\na,2\nb,1\n', labels],
  ['a list of labels', 'k\n1\n2\n1\n', labels],
];

const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 2 }),
  fc
    .constantFrom(...'"\n,;\t #-.[]{}09', '', '\n\n', 'NA', '99999999999', '30000', '1e999', 'null')
    .map(bytes),
);
const edits = fc.array(fc.tuple(fc.nat(5000), fc.nat(4), insertion), { minLength: 1, maxLength: 4 });

function mutate(content, changes) {
  return changes.reduce((whole, [position, removed, added]) => {
    const at = position % (whole.length + 1);
    // Binary files keep their length half the time, so that the damage gets past their framing.
    const end = at + (removed % 2 === 0 ? added.length : removed);
    return Buffer.concat([whole.subarray(0, at), added, whole.subarray(end)]);
  }, content);
}

describe.each(READERS)('%s', (_, sample, use) => {
  const content = bytes(sample);
  async function endsWell(damaged) {
    const before = process.memoryUsage().arrayBuffers;
    await use(damaged).catch((error) => {
      if (!(error instanceof ClustercertError)) throw error;
      expect(error.message).not.toMatch(/\n|undefined|\[object/);
    });
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(50e6);
  }

  test('cut short anywhere, it gives a result or our own error', async () => {
    await use(content);
    const step = Math.ceil(content.length / 150);
    for (let length = 0; length < content.length; length += step) await endsWell(content.subarray(0, length));
  });

  test('mutated, it gives a result or our own error', async () => {
    await fc.assert(
      fc.asyncProperty(edits, (changes) => endsWell(mutate(content, changes))),
      { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 150) },
    );
  });
});
