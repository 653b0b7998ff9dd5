import { describe, expect, test } from 'vitest';
import { readData } from '../src/index.js';
import { columnsOf, inPieces, read, readColumns } from './files.js';

describe("pandas' to_json", () => {
  test.each([
    ['columns', '{"x":{"7":1.5,"2":null,"5":3},"y":{"7":4,"2":5,"5":6}}'],
    ['index', '{"7":{"x":1.5,"y":4},"2":{"x":null,"y":5},"5":{"x":3,"y":6}}'],
    ['split', '{"columns":["x","y"],"index":[7,2,5],"data":[[1.5,4],[null,5],[3,6]]}'],
    [
      'tight',
      '{"index":[7,2,5],"columns":["x","y"],"data":[[1.5,4],[NaN,5],[3,6]],"index_names":[null],"column_names":[null]}',
    ],
    [
      'table',
      '{"schema":{"fields":[{"name":"index"},{"name":"x"},{"name":"y"}],"primaryKey":["index"]},"data":[{"index":7,"x":1.5,"y":4},{"index":2,"x":null,"y":5},{"index":5,"x":3,"y":6}]}',
    ],
  ])("with orient=%s keeps the index, in the file's order", async (_, content) => {
    const dataset = await read(content);
    expect(columnsOf(dataset)).toEqual({ x: [1.5, null, 3], y: [4, 5, 6] });
    expect(dataset).toMatchObject({ data: { ids: ['7', '2', '5'] }, warnings: [] });
  });

  test('a column of text shows which keys are the columns', async () => {
    const content = '{"ann":{"x":1,"y":2,"c":"p"},"bo":{"x":3,"y":4,"c":"p"}}';
    expect(await readColumns(content)).toEqual({ x: [1, 3], y: [2, 4], c: ['p', 'p'] });
  });

  test('where nothing shows it, a warning names the option that turns the table', async () => {
    const content = '{"a":{"p":1,"q":2},"b":{"p":3,"q":4},"c":{"p":5,"q":7}}';
    expect((await read(content)).warnings).toEqual([expect.stringContaining('`transpose: true`')]);
    expect(await readColumns(content, { transpose: true })).toEqual({ a: [1, 2], b: [3, 4], c: [5, 7] });
  });
});

test.each(['{"x":[1,2],"y":[3,5]}', '{"count":2,"rows":[{"x":1,"y":3},{"x":2,"y":5}]}'])(
  '%s is a table',
  async (content) => {
    expect(await readColumns(content)).toEqual({ x: [1, 2], y: [3, 5] });
  },
);

test('one record may hold a list of numbers', async () => {
  expect(await readColumns('{"id":"a","v":[1,2,3]}')).toEqual({ v_1: [1], v_2: [2], v_3: [3] });
});

test.each([1, 2, 3, 1000])(
  'a bare NaN is missing, and one in a string is text, in chunks of %d bytes',
  async (size) => {
    const content = String.raw`[{"c":"\"NaN\\","x":NaN},{"c":"\"NaN\\","x":-1}]`;
    expect(columnsOf(await readData(inPieces(content, size)))).toEqual({
      c: ['"NaN\\', '"NaN\\'],
      x: [null, -1],
    });
    await expect(readData(inPieces('[{"x":1},{"x":2},{"x":-Infinity}]', size))).rejects.toThrow(
      'must be finite',
    );
  },
);

test('Shift-JIS is read, though a byte of 表 is a backslash', async () => {
  const content = Buffer.from('[{"\x91\xe3\x95\x5c":1},{"\x91\xe3\x95\x5c":2}]', 'latin1');
  expect(await readColumns(content)).toEqual({ 代表: [1, 2] });
  await expect(read(Buffer.from('[{"\x95\x5c":1}]', 'latin1'))).rejects.toThrow('`encoding`');
});

test('a blank key is a feature, unless it holds row names or row numbers', async () => {
  expect(await readColumns('[{"":5,"y":1},{"":9,"y":2}]')).toEqual({ V1: [5, 9], y: [1, 2] });
  expect(await readColumns('[{"":0,"y":1},{"":1,"y":2}]')).toEqual({ y: [1, 2] });
});

test.each(['```json', '// exported'])('%s above JSON is named', async (line) => {
  await expect(read(`${line}\n[{"x":1}]`)).rejects.toThrow('a comment or a Markdown fence');
});
