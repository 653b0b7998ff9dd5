import { readFileSync } from 'node:fs';
import { ClustercertError } from '@clustercert/core';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readData } from '../src/index.js';
import { workbookRows } from '../src/layouts/workbook/workbook.js';
import { Reading } from '../src/reading.js';
import { hold } from '../src/rows/row.js';
import { columnsOf, inPieces, read, readColumns, workbook } from './files.js';

const stored = (name) => readFileSync(new URL(`./stored/workbooks/${name}.xlsx`, import.meta.url));
const TRIAL = { dose: [5, 5, 20, 20], weight: [61.5, 70, 58.25, 66], arm: ['low', 'low', 'high', 'high'] };
const SHEET = 'xl/worksheets/sheet0.xml';

/** The text of every cell, before any table is made of it. */
async function cellsOf(content, options = {}) {
  const { batches } = await workbookRows(inPieces(content, 1000), new Reading(options));
  const rows = [];
  for await (const batch of batches) for (let row = batch(); row; row = batch()) rows.push(hold(row).cells);
  return rows;
}

function withParts(content, changed, level = 1) {
  const parts = Object.entries(changed).map(([name, xml]) => [
    name,
    typeof xml === 'string' ? strToU8(xml) : xml,
  ]);
  return zipSync({ ...unzipSync(content), ...Object.fromEntries(parts) }, { level });
}

const sheetOf = (rows, after = '') =>
  withParts(workbook({ s: [] }), {
    [SHEET]: `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
  });

function merging(rows, ...ranges) {
  const content = workbook({ s: rows });
  const merges = `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`;
  return withParts(content, {
    [SHEET]: strFromU8(unzipSync(content)[SHEET]).replace('</sheetData>', `$&${merges}`),
  });
}

describe('cells', () => {
  test.each(['types', 'types-1904'])(
    "XlsxWriter's %s: rich text, booleans, dates and formats",
    async (name) => {
      expect(await cellsOf(stored(name))).toEqual([
        ['text', 'flag', 'when', 'length'],
        ['in two fonts', 'true', '2021-03-04', '1.5'],
        ['a<b & 😀\r_x0041_', 'false', '2021-03-04T05:06:07', '2.5'],
      ]);
    },
  );

  test("openpyxl's text, ISO dates, errors and formulas", async () => {
    expect((await cellsOf(stored('openpyxl'))).slice(1)).toEqual([
      ['é😀', 'true', '2021-03-04', '#REF!', '#UNCALCULATED'],
      ['padded', 'false', '2021-03-04T05:06:07', 'a', '#UNCALCULATED'],
    ]);
  });

  test.each([
    ['a phonetic guide is no part of the text', '<is><t>東京</t><rPh><t>トウキョウ</t></rPh></is>', '東京'],
    ['a numbered character beyond U+FFFF is whole', '<is><t>&#128512;&#x1F600;</t></is>', '😀😀'],
    ['CDATA is text as it stands', '<is><t><![CDATA[a&amp;<b>]]></t></is>', 'a&amp;<b>'],
    ['indentation is no part of the text', '\n <is>\n <r>\n <t>a</t>\n </r>\n <r><t>b</t></r></is>', 'ab'],
  ])('%s', async (_, xml, text) => {
    expect(await cellsOf(sheetOf(`<row><c t="inlineStr">${xml}</c></row>`))).toEqual([[text]]);
  });

  test('a row or cell with no address follows the one before', async () => {
    const rows =
      '<row><c><v>1</v></c><c/><c><v>2</v></c></row><row><c r="B2"><v>3</v></c><c><v>4</v></c></row>';
    expect(await cellsOf(sheetOf(rows))).toEqual([
      ['1', '', '2'],
      ['', '3', '4'],
    ]);
  });

  test('elements may have a prefix, and the XML may be UTF-16', async () => {
    const xml =
      '\ufeff<x:worksheet><x:sheetData><x:row><x:c><x:v>7</x:v></x:c></x:row></x:sheetData></x:worksheet>';
    expect(await cellsOf(withParts(workbook({ s: [] }), { [SHEET]: Buffer.from(xml, 'utf16le') }))).toEqual([
      ['7'],
    ]);
  });

  test('any table of numbers and text comes back as it was written', async () => {
    const cell = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.stringMatching(/^[a-zé]{1,20}$/),
    );
    const row = fc.tuple(cell, fc.option(cell), cell);
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
        expect(await cellsOf(workbook({ s: rows }))).toEqual(
          rows.map((cells) => cells.map((value) => String(value ?? ''))),
        );
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test('a sheet of 300,000 rows is read', async () => {
    const { data } = await read(sheetOf('<row><c><v>1.5</v></c></row>'.repeat(300_000)));
    expect(data.size).toBe(300_000);
  }, 60_000);
});

describe('formulas', () => {
  test("XlsxWriter's stand-in of 0 is refused, in every cell that an array formula fills", async () => {
    for (const column of ['untold', 'first', 'second'])
      await expect(read(stored('formulas'), { columns: [column] })).rejects.toThrow('never calculated');
  });

  test('a 0 among results that the writer was told is a result', async () => {
    expect(await readColumns(stored('formulas'), { columns: ['told'] })).toEqual({ told: [0, 0, 15, 15] });
  });

  test.each([
    ['a calculated 0', '<c><f>A1</f><v>0</v></c>', '0'],
    ['calculated empty text', '<c t="str"><f>""</f><v></v></c>', ''],
    ['text that was never calculated', '<c t="str"><f>A1</f></c>', '#UNCALCULATED'],
    ['a shared formula with no result', '<c><f t="shared" si="0"/><v/></c>', '#UNCALCULATED'],
  ])('%s is told apart', async (_, cell, text) => {
    expect(
      await cellsOf(sheetOf(`<row>${cell}<c><v>1</v></c></row><row><c><v>1</v></c></row>`)),
    ).toContainEqual([text, '1']);
  });
});

describe('merged ranges', () => {
  test('each cell has the value of its range, and a merged title stays a title', async () => {
    const dataset = await read(stored('merged'));
    expect(columnsOf(dataset)).toEqual(TRIAL);
    expect(dataset.decisions).toContain("each cell of 4 merged ranges takes the range's value");
  });

  test('a range may span rows and columns, and reach past the last value', async () => {
    const rows = [['a', 'b', 'c'], [1, 'x', null], [2]];
    expect((await cellsOf(merging(rows, 'B2:C1048576'))).slice(1)).toEqual([
      ['1', 'x', 'x'],
      ['2', 'x', 'x'],
    ]);
  });

  test('headings over several columns, and a note below, stay in their first cells', async () => {
    const rows = [['id', 'Body', null], [null, 'w', 'h'], ['p', 1, 2], ['A note']];
    expect(await cellsOf(merging(rows, 'A1:A2', 'B1:C1', 'A4:C4'))).toEqual([
      ['id', 'Body', ''],
      ['id', 'w', 'h'],
      ['p', '1', '2'],
      ['A note', '', ''],
    ]);
  });

  test('ranges that overlap again and again are damage', async () => {
    await expect(read(merging([[1], [2]], 'A1:A2', 'A1:A2', 'A1:A2'))).rejects.toThrow('damaged');
  });
});

describe('sheets', () => {
  test('the default is the first visible sheet with data', async () => {
    const dataset = await read(stored('sheets'));
    expect(columnsOf(dataset)).toEqual(TRIAL);
    expect(dataset.decisions).toContain('sheet "trial", the first visible one with data');
  });

  test('a hidden sheet can be chosen, and every sheet has a position', async () => {
    expect(await readColumns(stored('sheets'), { sheet: 'scratch' })).toEqual({ old: [1, 2] });
    expect(await readColumns(stored('sheets'), { sheet: 4 })).toEqual(TRIAL);
  });

  test.each(['plot', 'blank'])(
    'choosing the sheet %s, which has no cells, names the others',
    async (sheet) => {
      await expect(read(stored('sheets'), { sheet })).rejects.toThrow(/has none.*"trial"/);
    },
  );

  test("another sheet's size or damage does not matter", async () => {
    const content = workbook({
      a: [['x'], [1], [2]],
      b: [[{ address: 'XFD1048576', xml: '><v>1</v>' }]],
      c: [],
    });
    expect(await readColumns(withParts(content, { 'xl/worksheets/sheet2.xml': '<' }))).toEqual({ x: [1, 2] });
  });

  test("a value in Excel's last row is read, and one past it is refused", async () => {
    const at = (address) => workbook({ s: [['x'], [1], [{ address, xml: '><v>2</v>' }]] });
    expect(await readColumns(at('A1048576'))).toEqual({ x: [1, 2] });
    await expect(read(at('A1048577'))).rejects.toThrow('only 1,048,576 rows');
    await expect(read(at('XFE3'))).rejects.toThrow('only 16,384 columns');
  });
});

describe('the archive', () => {
  test('sizes and offsets may be in Zip64 fields', async () => {
    const zip = Buffer.from(workbook({ s: [['x'], [1], [2]] }));
    const [entry, end] = [zip.lastIndexOf('PK\x01\x02'), zip.lastIndexOf('PK\x05\x06')];
    const extra = Buffer.alloc(28);
    extra.writeUInt32LE(0x180001);
    for (const [at, field] of [24, 20, 42].entries()) {
      extra.writeUInt32LE(zip.readUInt32LE(entry + field), 4 + 8 * at);
      zip.writeUInt32LE(0xffffffff, entry + field);
    }
    zip.writeUInt16LE(extra.length, entry + 30);
    const ending = Buffer.alloc(56 + 20);
    ending.write('PK\x06\x06');
    ending.writeUInt32LE(zip.readUInt32LE(end + 16), 48);
    ending.write('PK\x06\x07', 56);
    ending.writeUInt32LE(end + extra.length, 64);
    zip.writeUInt32LE(0xffffffff, end + 16);
    const content = Buffer.concat([zip.subarray(0, end), extra, ending, zip.subarray(end)]);
    expect(await readColumns(content)).toEqual({ x: [1, 2] });
  });

  test.each([0, 6])('a changed byte never changes a number, at compression level %i', async (level) => {
    const content = workbook({ s: [['x'], [1234], [5678]] }, level);
    await fc.assert(
      fc.asyncProperty(fc.nat(content.length - 1), fc.nat(7), async (at, bit) => {
        const damaged = content.with(at, content[at] ^ (1 << bit));
        const outcome = await readColumns(damaged, { layout: 'xlsx' }).catch((error) => error);
        if (!(outcome instanceof ClustercertError)) expect(outcome).toEqual({ x: [1234, 5678] });
      }),
      { seed: 2, numRuns: 150 },
    );
  });

  test('damaged XML in a sound archive gives a result or our own error', async () => {
    const books = ['types', 'formulas', 'merged', 'sheets'].map((name) =>
      Object.entries(unzipSync(stored(name))).filter(([part]) =>
        /workbook|sheet\d|Strings|styles/.test(part),
      ),
    );
    const added = fc.constantFrom(
      '',
      '<',
      '"',
      '-1',
      '.5',
      '99999999999',
      'ZZZZ',
      '&#99999999;',
      '<c/>',
      '</c>',
      '<f/>',
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...books),
        fc.nat(),
        fc.nat(),
        fc.nat(3),
        added,
        async (parts, which, where, cut, text) => {
          const [name, bytes] = parts[which % parts.length];
          const [xml, at] = [strFromU8(bytes), where % bytes.length];
          const changed = {
            ...Object.fromEntries(parts),
            [name]: strToU8(xml.slice(0, at) + text + xml.slice(at + cut)),
          };
          await read(zipSync(changed, { level: 0 })).catch((error) => {
            expect(error).toBeInstanceOf(ClustercertError);
            expect(error.message).not.toMatch(/undefined|\[object/);
          });
        },
      ),
      { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
    );
  });

  test.each([
    [
      'XML that is cut short',
      withParts(workbook({ s: [] }), { [SHEET]: '<worksheet><sheetData><row><c><v>1</v></c></row>' }),
    ],
    ['a shared string that is not there', sheetOf('<row><c t="s"><v>0</v></c></row>')],
    ['an address that is none', sheetOf('<row><c r="1A"><v>0</v></c></row>')],
    ['endless nesting', sheetOf(`${'<a>'.repeat(1000)}${'</a>'.repeat(1000)}`)],
  ])('%s is damage', async (_, content) => {
    await expect(read(content)).rejects.toThrow('damaged');
  });

  test('a cancellation while the sheet is unpacked is not called damage', async () => {
    const controller = new AbortController();
    const content = sheetOf('<row><c><v>1</v></c></row>'.repeat(20_000));
    async function* source() {
      yield content;
      controller.abort();
    }
    await expect(readData(source(), { signal: controller.signal })).rejects.toMatchObject({
      code: 'aborted',
    });
  });
});
