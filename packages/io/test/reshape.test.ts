import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { columnsOf, lines, read, readColumns } from './files.js';

test('a table, its transpose and its long form read alike', async () => {
  const cell = fc.oneof(
    fc.integer({ min: -999, max: 999 }).map((value) => String(value / 4)),
    fc.constant('NA'),
  );
  const tables = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(tables, async (some) => {
    const rows = [
      ['id', 'a', 'b', 'c'],
      ['r', '1.5', '2', '3'],
      ...some.map((row, at) => [`r${at}`, ...row]),
    ];
    const turned = rows[0].map((_, at) => rows.map((row) => row[at]));
    const long = rows.slice(1).flatMap(([id, ...cells]) => cells.map((value, at) => [id, 'abc'[at], value]));
    const options = { input: 'table', skipFooter: 0 };
    const { data } = await read(rows.join('\n'), options);
    expect((await read(turned.join('\n'), { ...options, transpose: true })).data).toEqual(data);
    expect((await read(`id,k,v\n${long.join('\n')}`, { ...options, pivot: ['k', 'v'] })).data).toEqual(data);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

describe('transpose', () => {
  const transpose = true;

  test('other options name the rows of the file, whose text is kept', async () => {
    const dataset = await read('gene,s1,s2\ng1,1,2\ng2,3,4\nbatch,01,02\n', {
      transpose,
      labels: 'batch',
      exclude: ['g2'],
    });
    expect([dataset.data.ids, dataset.labels, columnsOf(dataset)]).toEqual([
      ['s1', 's2'],
      ['01', '02'],
      { g1: [1, 2] },
    ]);
  });

  test.each([
    ['1,5,2\n7,3,9\n', { V1: [1, 5, 2], V2: [7, 3, 9] }],
    ['s1,s2\n1,5\n7,3\n', { V1: [1, 5], V2: [7, 3] }],
    ['#OTU ID\ts1\ts2\n441\t1\t5\n98\t7\t3\n', { 441: [1, 5], 98: [7, 3] }],
    ['"s1";"s2"\n"a";1,5;5\n"b";7;1.000\n', { a: [1.5, 5], b: [7, 1000] }],
  ])('%j has its features in rows', async (content, columns) => {
    expect(await readColumns(content, { transpose })).toEqual(columns);
  });

  test('decimal commas are read beyond the first rows', async () => {
    const { data } = await read(`gene;s1;s2\n${lines(2000, (row) => `g${row};${row},125;0,5`)}`, {
      transpose,
    });
    expect(data.columns.at(-1)).toMatchObject({ values: Float64Array.of(1999.125, 0.5) });
  });

  test('a column of descriptions is refused, with the option that leaves it out', async () => {
    const content = 'otu,s1,s2,taxonomy\na,1,2,Bacteria\nb,3,5,Archaea\n';
    await expect(read(content, { transpose })).rejects.toThrow('`exclude: ["taxonomy"]`');
    expect(await readColumns(content, { transpose, exclude: ['taxonomy'] })).toEqual({
      a: [1, 2],
      b: [3, 5],
    });
  });

  test('a table too large to turn is refused', async () => {
    const content = `gene,s1,s2\n${lines(1000, (row) => `g${row},1,2`)}`;
    await expect(read(content, { transpose, maxMemory: 1e-5 })).rejects.toMatchObject({ code: 'too-large' });
  });
});

describe('pivot', () => {
  const pivot = ['fish', 'n'];
  const content = 'lake,zone,day,fish,n\nA,up,1,pike,3\nB,down,1,perch,5\nA,up,2,Perch,4\nC,up,3,perch,1\n';

  test('an absent pair is a missing cell, and a column with one value for each id is carried over', async () => {
    const dataset = await read(content, { pivot, id: 'lake', labels: 'zone' });
    expect(columnsOf(dataset)).toEqual({ pike: [3, null, null], perch: [4, 5, 1] });
    expect([dataset.data.ids, dataset.labels]).toEqual([
      ['A', 'B', 'C'],
      ['up', 'down', 'up'],
    ]);
    expect(dataset.decisions.at(-1)).toContain('"day" left out');
  });

  test.each([
    ['Name it with `id`', content, {}],
    ['line 4: "A" has both "1" and "2" in column "day"', content, { id: 'lake', labels: 'day' }],
    [
      'line 3: "A" has a second value for "pike", after the one at line 2',
      'lake,fish,n\nA,pike,1\nA,pike,2\n',
      {},
    ],
    ['takes two columns', content, { pivot: ['fish'] }],
  ])('a fault is named: %s', async (message, text, options) => {
    await expect(read(text, { pivot, ...options })).rejects.toThrow(message);
  });

  test('new rows that lack one of the original variables have missing cells there', async () => {
    const options = { pivot, columns: ['pike', 'perch'], choices: [] };
    expect(await readColumns('lake,fish,n\nD,perch,2\n', options)).toEqual({ pike: [null], perch: [2] });
  });

  test('the refusal of repeated ids names it', async () => {
    await expect(read(content, { id: 'lake' })).rejects.toThrow('`pivot`');
  });
});
