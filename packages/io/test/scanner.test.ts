import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { delimitedBatches } from '../src/layouts/delimited.js';
import { LineScanner } from '../src/layouts/scanner.js';
import { scanNumber } from '../src/numbers/scan.js';
import { Reading } from '../src/reading.js';
import { hold } from '../src/rows/row.js';

function expectSameAsNumber(text) {
  const out = new Float64Array(2);
  const ends = [
    scanNumber(`${text}\n`, 0, 46, out, 0),
    scanNumber(`${text.replace('.', ',')}\n`, 0, 44, out, 1),
  ];
  const expected = Number.isFinite(Number(text)) ? Number(text) : Number.NaN;
  if (Object.is(out[0], expected) && Object.is(out[1], expected) && ends[0] === text.length) return;
  expect([...out, ...ends], text).toEqual([expected, expected, text.length, text.length]);
}

test('a scanned number is exactly what Number gives', () => {
  const spelled = fc.stringMatching(/^[+-]?(\d{1,24}(\.\d{0,24})?|\.\d{1,24})([eE][+-]?\d{1,3})?$/);
  fc.assert(fc.property(spelled, expectSameAsNumber), { seed: 1, numRuns: 5000 });
  for (let at = 1; at < 50_000; at++) {
    const value = Math.sin(at) * 10 ** ((at % 13) - 6);
    for (const text of [String(value), value.toExponential(18), value.toFixed(6)]) expectSameAsNumber(text);
  }
});

test('a number at or beside the middle of two doubles rounds as Number rounds it', () => {
  for (let step = 0n; step < 2000n; step++) {
    const whole = 2n ** 52n + step * 987_654_321n;
    for (const fraction of ['.5', '.499999', '.500001']) expectSameAsNumber(`${whole}${fraction}`);
    expectSameAsNumber(String(2n * whole + 1n));
  }
  for (const text of ['-0', '5e-324', '1.7976931348623157e308', '1e23', '8.5e-22']) expectSameAsNumber(text);
});

test('the fast path and the library split any CSV alike, however it is chunked', async () => {
  const cell = fc.oneof(
    fc.double().map(String),
    fc.string({ unit: fc.constantFrom(...'a1.,;"\n e-é'), maxLength: 5 }),
  );
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 5 }), { minLength: 1, maxLength: 8 });
  const paths = { fast: 0, library: 0 };
  const property = fc.asyncProperty(
    table,
    fc.constantFrom(',', ';', '\t'),
    fc.integer({ min: 1, max: 60 }),
    async (cells, delimiter, size) => {
      const text = Papa.unparse(cells, { delimiter, newline: '\n' });
      async function* chunks() {
        for (let start = 0; start < text.length; start += size) yield text.slice(start, start + size);
      }
      const rows = [];
      for await (const batch of delimitedBatches(chunks(), delimiter, 0, new Reading({}))) {
        for (let row = batch('.'); row; row = batch('.')) {
          paths[row instanceof LineScanner ? 'fast' : 'library']++;
          rows.push(hold(row));
        }
      }
      const expected = Papa.parse(text, { delimiter, newline: '\n' }).data.map((row) =>
        row.map((text) => text.trim()),
      );
      expect(rows.map((row) => row.cells)).toEqual(expected);
      for (const row of rows) {
        for (const [at, number] of row.numbers.entries())
          if (!Number.isNaN(number)) expect(number).toBe(Number(row.cells[at]));
      }
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 500 });
  expect(Math.min(paths.fast, paths.library)).toBeGreaterThan(200);
});
