import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readData } from '../src/index.js';
import { columnsOf, inPieces, npy, read, readColumns, workbook } from './files.js';

const stored = (name) => readFileSync(new URL(`./stored/${name}`, import.meta.url));

describe('JSON', () => {
  const records = [
    { x: 1.5, c: 'a', ok: true },
    { c: 'a', x: null },
    { x: 3, c: 'b', ok: true, late: 1 },
  ];
  test.each([
    ['an array', JSON.stringify(records, null, 2)],
    ['lines', records.map((record) => `${JSON.stringify(record)}\r\n`).join('')],
  ])('records in %s are matched by key', async (_, content) => {
    expect(columnsOf(await readData(inPieces(content, 3)))).toEqual({
      x: [1.5, null, 3],
      c: ['a', 'a', 'b'],
      ok: ['true', null, 'true'],
      late: [null, null, 1],
    });
  });

  test.each(['[[1,2],[null,null],[3,4.5]]', '[1,2]\n[null,null]\n[3,4.5]\n'])(
    'arrays %j keep a row with no values',
    async (content) => {
      expect(await readColumns(content)).toEqual({ V1: [1, null, 3], V2: [2, null, 4.5] });
    },
  );

  test('arrays may start with names', async () => {
    expect(await readColumns('[["x","y"],[1,2]]')).toEqual({ x: [1], y: [2] });
  });

  test('a long integer id keeps every digit', async () => {
    expect((await read('[{"id":12345678901234567891,"x":1}]')).data.ids).toEqual(['12345678901234567891']);
  });

  test('a nested value is refused unless it is left out', async () => {
    const content = '[{"x":1,"tags":["a"]},{"x":2,"tags":["a"]}]';
    await expect(read(content)).rejects.toThrow('"tags"');
    expect(await readColumns(content, { exclude: ['tags'] })).toEqual({ x: [1, 2] });
  });

  test.each(
    [
      ['[{"x":1},{"x":2}', 'cut short'],
      ['{"x":1}\n{"x":1,}', 'record 2: the JSON is malformed'],
      ['[[1,2],[3]]', 'record 2: the row has 1 cell'],
      ['[{"x":1},[2]]', 'mixed'],
      ['{"x":[1,2],"y":[1]}', 'differ in length'],
      ['['.repeat(10_000), 'nesting'],
      [`${'{"x":1}\n'.repeat(10_000)}{"y":1}`, 'key "y"'],
    ].map(([content, message]) => [message, content]),
  )('a fault is named: %s', async (message, content) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

describe('.npy', () => {
  const expected = { V1: [1, 3, 5], V2: [2, 4, 6] };
  const values = [1, 2, 3, 4, 5, 6];
  test.each([
    ['<f8', Float64Array.from(values)],
    ['>f8', Buffer.from(Float64Array.from(values).buffer).swap64()],
    ['<f4', Float32Array.from(values)],
    ['<f2', Uint16Array.of(0x3c00, 0x4000, 0x4200, 0x4400, 0x4500, 0x4600)],
    ['<i8', BigInt64Array.from(values, BigInt)],
    ['>i4', Buffer.from(Int32Array.from(values).buffer).swap32()],
    ['<u2', Uint16Array.from(values)],
    ['|i1', Int8Array.from(values)],
  ])('type %s is read', async (type, body) => {
    expect(columnsOf(await readData(inPieces(npy(type, [3, 2], body, { version: 2 }), 5)))).toEqual(expected);
  });

  test('a big-endian array in Fortran order, as NumPy wrote it, is read by row', async () => {
    expect(await readColumns(stored('fortran.npy'))).toEqual({ V1: [1.5, null, 5], V2: [-2, null, 6] });
  });

  test('booleans are 0 and 1', async () => {
    expect(await readColumns(npy('|b1', [2, 2], Uint8Array.of(1, 1, 0, 1)))).toEqual({
      V1: [1, 0],
      V2: [1, 1],
    });
  });

  test('one dimension is a table only on request', async () => {
    const content = npy('<f8', [3], Float64Array.of(1, 2, 4));
    await expect(read(content)).rejects.toThrow('`input: "distances"`');
    expect(await readColumns(content, { input: 'table' })).toEqual({ V1: [1, 2, 4] });
  });

  test.each([
    ['never unpickled', npy('|O', [2], Uint8Array.of(0))],
    ['type "c16"', npy('<c16', [1], new Float64Array(2))],
    ['3 dimensions', npy('<f8', [1, 1, 1], new Float64Array(1))],
    ['ends after 4', npy('<f8', [9e12, 2], new Float64Array(4))],
    ['ends after 4', npy('<f8', [9e12, 2], new Float64Array(4), { fortran: true })],
    ['holds more', npy('<f8', [1, 2], new Float64Array(4))],
    ['must be finite', npy('<f8', [2, 2], Float64Array.of(1, 2, 1 / 0, 3))],
  ])('a fault is named: %s', async (message, content) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

describe('workbooks', () => {
  const two = workbook({ first: [['x'], [1], [2]], 2020: [['y'], [3], [4]], last: [['z'], [5], [6]] });

  test('the first sheet is read, unless another is chosen by name or position', async () => {
    expect((await read(two)).decisions).toEqual(['sheet "2020", the first of 3']);
    expect(await readColumns(two, { sheet: 'last' })).toEqual({ z: [5, 6] });
    expect(await readColumns(two, { sheet: '2020' })).toEqual({ y: [3, 4] });
    expect(await readColumns(two, { sheet: '2' })).toEqual({ x: [1, 2] });
    await expect(read(two, { sheet: 'other' })).rejects.toThrow('"2020", "first", "last"');
  });

  test("openpyxl's dates are dates, and its formulas, which have no results, are not blanks", async () => {
    const content = stored('visits.xlsx');
    await expect(read(content, { exclude: ['double'] })).rejects.toThrow(
      '"seen" holds dates or times, such as "2020-01-02"',
    );
    await expect(read(content, { exclude: ['seen'] })).rejects.toThrow('#UNCALCULATED');
    const dataset = await read(content, { exclude: ['seen', 'double'] });
    expect([dataset.data.ids, columnsOf(dataset)]).toEqual([['007', '8'], { dose: [1.234, 2.5] }]);
  });

  test('#N/A is missing, but another error is named', async () => {
    const sheet = (error) =>
      workbook({
        s: [
          ['x', 'y'],
          [1, 1],
          [{ xml: ` t="e"><v>${error}</v>` }, 2],
          [3, 4],
        ],
      });
    expect((await readColumns(sheet('#N/A'))).x).toEqual([1, null, 3]);
    await expect(read(sheet('#DIV/0!'))).rejects.toThrow('row 3: column "x" has "#DIV/0!"');
  });

  test('a true number is never read again under the decimal mark of the text', async () => {
    expect(await readColumns(workbook({ s: [['x'], [1.234], ['2,5']] }))).toEqual({ x: [1.234, 2.5] });
  });
});
