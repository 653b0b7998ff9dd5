import { readFileSync } from 'node:fs';
import { dataPath } from '@clustercert/fixtures';
import { describe, expect, test } from 'vitest';
import { columnsOf, npy, read, workbook } from './files.js';

const POINTS = [0, 1, 10, 100];
const CONDENSED = [1, 10, 100, 9, 99, 90];
const SQUARE = POINTS.map((a) => POINTS.map((b) => Math.abs(a - b)));
const LETTERS = ['a', 'b', 'c', 'd'];
const NUMBERS = ['1', '2', '3', '4'];
const text = (rows, delimiter = ',') => rows.map((row) => `${row.join(delimiter)}\n`).join('');
const beside = (ids, rows = SQUARE) => rows.map((row, at) => [ids[at], ...row]);
const half = (keep) => SQUARE.map((row, i) => row.map((value, j) => (keep(i, j) ? value : '')));
const pairs = (ids, keep) =>
  SQUARE.flatMap((row, i) => row.flatMap((value, j) => (keep(i, j) ? [[ids[i], ids[j], value]] : [])));
const distances = (content, options = {}) => read(content, { input: 'distances', ...options });
const condensed = async (content, options = {}) => [...(await distances(content, options)).data.condensed];

test.each([
  ['a bare square', text(SQUARE), undefined],
  ['a square with both margins', text([['', ...LETTERS], ...beside(LETTERS)]), LETTERS],
  ['a square under a title', `Distances in km\n${text([['', ...LETTERS], ...beside(LETTERS)])}`, LETTERS],
  ['a square with a named corner', text([['id', ...NUMBERS], ...beside(NUMBERS)]), NUMBERS],
  ["QIIME's square", text([['', ...LETTERS], ...beside(LETTERS)], '\t'), LETTERS],
  ["write.csv's square", text([['""', ...NUMBERS], ...beside(NUMBERS)]), NUMBERS],
  ["write.table's square", text([NUMBERS, ...beside(NUMBERS)], ' '), NUMBERS],
  ['a square with a header only', text([LETTERS, ...SQUARE]), LETTERS],
  ['a square with a numeric header only', text([[0, 1, 2, 3], ...SQUARE]), ['0', '1', '2', '3']],
  ['a square with ids beside it only', text(beside(LETTERS)), LETTERS],
  ['a square with numeric ids beside it only', text(beside(NUMBERS)), NUMBERS],
  [
    'a square with a blank upper triangle',
    text([
      ['', ...LETTERS],
      ...beside(
        LETTERS,
        half((i, j) => j < i),
      ),
    ]),
    LETTERS,
  ],
  ['a square with a blank lower triangle', text(half((i, j) => j >= i)), undefined],
  ['a square in a workbook', workbook({ d: [[null, ...LETTERS], ...beside(LETTERS)] }), LETTERS],
  ['a square in JSON', JSON.stringify(SQUARE), undefined],
  ['a square in .npy', npy('<f8', [4, 4], Float64Array.from(SQUARE.flat())), undefined],
  ['a condensed line', CONDENSED.join(' '), undefined],
  ['a condensed column', CONDENSED.join('\n'), undefined],
  ['a condensed column with a header', `"x"\n${CONDENSED.join('\n')}`, undefined],
  [
    "a condensed column beside R's row numbers",
    text([['""', 'x'], ...CONDENSED.map((value, at) => [at + 1, value])]),
    undefined,
  ],
  ["a condensed column beside pandas' index", text([['', 0], ...CONDENSED.entries()]), undefined],
  ["pandas' stacked square", text([['', '', 0], ...pairs(NUMBERS, () => true)]), NUMBERS],
  ['a condensed JSON array', JSON.stringify(CONDENSED), undefined],
  ['a condensed .npy', npy('<f4', [6], Float32Array.from(CONDENSED)), undefined],
  ['square PHYLIP', `   4\n${text(beside(LETTERS), '  ')}`, LETTERS],
  ['square PHYLIP that wraps', '4\na 0 1\n 10 100\nb 1 0 9\n 99\nc 10 9\n 0 90\nd\n100 99 90 0\n', LETTERS],
  ['lower PHYLIP', '4\na\nb\t1\nc\t10\t9\nd\t100\t99\t90\n', LETTERS],
  ['lower PHYLIP that wraps, with numeric names', '4\n1\n2 1\n3 10\n 9\n4 100 99\n 90\n', NUMBERS],
  ['lower PHYLIP with its diagonal', '4\na 0\nb 1 0\nc 10 9 0\nd 100 99 90 0\n', LETTERS],
  [
    'PHYLIP with spaces in names',
    '4\nE. coli\nb 1\nc d e 10 9\nd 100 99 90\n',
    ['E. coli', 'b', 'c d e', 'd'],
  ],
  [
    'pairs of the upper triangle',
    text(
      pairs(LETTERS, (i, j) => i < j),
      ' ',
    ),
    LETTERS,
  ],
  [
    'pairs of the lower triangle, with numeric ids',
    text(
      pairs(NUMBERS, (i, j) => i > j),
      '\t',
    ),
    NUMBERS,
  ],
  ['all pairs, below a header', `from,to,d\n${text(pairs(LETTERS, () => true))}`, LETTERS],
  [
    'pairs with row names',
    `,from,to,d\n${text(pairs(LETTERS, (i, j) => i < j).map((row, at) => [at, ...row]))}`,
    LETTERS,
  ],
  [
    'pairs as JSON records',
    JSON.stringify(pairs(LETTERS, (i, j) => i < j).map(([a, b, d]) => ({ a, b, d }))),
    LETTERS,
  ],
])('%s gives the distances of 0, 1, 10, 100', async (_, content, ids) => {
  const { data } = await distances(content);
  expect([...data.condensed]).toEqual(CONDENSED);
  expect(data.ids).toEqual(ids);
  expect(data.between(3, 1)).toBe(99);
});

describe("PHYLIP's names of ten characters", () => {
  const NAMES = ['Strain 1', 'Strain 2', 'E. coli, 7', 'ABCDEFGH10'];
  const strict = (names, keep, gap, perLine = 9) =>
    `    4\n${SQUARE.map((row, i) => {
      const cells = row.filter((_, j) => keep(i, j)).map((value) => value.toFixed(2));
      return `${names[i].padEnd(10)}${gap}${cells.map((cell, at) => (at === 0 ? '' : at % perLine ? ' ' : '\n ') + cell).join('')}\n`;
    }).join('')}`;

  describe.each([
    ['a square', () => true],
    ['a lower triangle', (i, j) => j < i],
    ['a lower triangle with its diagonal', (i, j) => j <= i],
  ])('in %s', (_, keep) => {
    test.each([
      ['hold blanks and digits', NAMES, ' ', 9],
      ['need no blank after them', NAMES, '', 9],
      ['may start records that wrap', NAMES, ' ', 3],
      [
        'may be longer, with a blank after them',
        ['Sample_00001', 'Sample_01002', 'Sample_02003', 'd'],
        ' ',
        9,
      ],
    ])('%s', async (_, names, gap, perLine) => {
      const { data } = await distances(strict(names, keep, gap, perLine));
      expect([data.ids, [...data.condensed]]).toEqual([names, CONDENSED]);
    });
  });

  test('a short name and its first value are not taken for one name', async () => {
    const { data } = await distances('3\nseq1 0.000\nseq2 0.100 0.000\nseq3 0.200 0.300 0.000\n');
    expect([data.ids, [...data.condensed]]).toEqual([
      ['seq1', 'seq2', 'seq3'],
      [0.1, 0.2, 0.3],
    ]);
  });

  test('a value too many is never taken for part of a name', async () => {
    await expect(distances('3\na\nb 1\nc 7 10 9\n')).rejects.toThrow('record "c" needs 2 values');
  });
});

test('a condensed matrix keeps its order across blocks of memory', async () => {
  const values = Float64Array.from({ length: (1100 * 1099) / 2 }, (_, at) => at);
  const { data } = await distances(npy('<f8', [values.length], values));
  expect(data.condensed.length === values.length && data.condensed.every((value, at) => value === at)).toBe(
    true,
  );
});

test('three cells a row may be a square or pairs', async () => {
  expect(await condensed('0 1 2\n1 0 1\n2 1 0\n')).toEqual([1, 2, 1]);
  expect(await condensed('1 2 5\n1 3 6\n2 3 7\n')).toEqual([5, 6, 7]);
  expect(await condensed(',a,b\na,0,4\nb,4,0\n')).toEqual([4]);
});

test('a condensed matrix that wraps needs its layout named', async () => {
  await expect(distances('1 10 100 9 99\n90\n')).rejects.toThrow(/layout.*condensed/);
  expect(await condensed('1 10 100 9 99\n90\n', { layout: 'condensed' })).toEqual(CONDENSED);
});

describe('matrices far longer than the sample', () => {
  const size = 500;
  const ids = Array.from({ length: size }, (_, at) => at + 1);
  const expected = Float64Array.from(ids.flatMap((i) => ids.slice(i).map((j) => j - i + 0.5)));
  const rows = (blank) =>
    ids.map((i) => [i, ...ids.map((j) => (blank && j > i ? '' : i === j ? 0 : Math.abs(i - j) + 0.5))]);
  test.each([
    ['a square', () => text([['', ...ids], ...rows(false)])],
    ['a triangle with no header', () => text(rows(true).map((row) => row.slice(1)))],
    ['one condensed line', () => `${expected.join(' ')}\n`],
  ])('%s', async (_, write) => {
    const { data } = await distances(write());
    expect(data.size).toBe(size);
    expect(data.condensed.every((value, at) => value === expected[at])).toBe(true);
  });
});

describe('checks', () => {
  const square = (below, diagonal = 0, last = 0.7) =>
    `${diagonal},0.3,0.5\n${below},0,${last}\n0.5,${last},0\n`;

  test('rounding is accepted', async () => {
    expect(await condensed(square(0.30000000000000004, 1e-16, -9e-16))).toEqual([0.3, 0.5, 0]);
  });

  test.each([
    [square(0.4), 'cell ("1", "2") is 0.3 and cell ("2", "1") is 0.4'],
    [square(0.3, 0, -0.1), 'cannot be negative, but cell ("2", "3") is -0.1'],
    [square(0.3, 0.4), 'cell ("1", "1") is 0.4'],
    [square(0.3, 0, 'NA'), 'none for 1 pair out of 3, such as ("2", "3")'],
    [square(0.3, 0, 'Inf'), 'line 2: cell 3 has "Inf"'],
    ['0,2e-9,1e-9\n3e-9,0,1e-9\n1e-9,1e-9,0\n', 'is 3e-9'],
    ['1,.2\n.2,1\n', '`input: "similarities"`'],
    ['100,20\n20,100\n', 'the diagonal is all 100, as it is for similarities'],
    [text(SQUARE.slice(0, 3)), 'must be square'],
    [text([['', 'b', 'a', 'c', 'd'], ...beside(LETTERS)]), 'row 1 is "a" and column 1 is "b"'],
    [text(beside(['a', 'b', 'a', 'd'])), 'repeat: "a"'],
    ['1 2 3 4 5', 'but this has 5'],
    ['a b 1\na c 2\na d 3\nc d 1\n', 'none for 2 pairs out of 6, such as ("b", "c")'],
    ['a b 1\nb a 1\nb c 2\nc b 2\n', 'none for 1 pair out of 3, such as ("a", "c")'],
    ['a b 1\na c 2\nb c 3\nb a 4\n', 'is 1 and cell ("b", "a") is 4'],
    ['5\na\nb 1\nc 10 9\nd 100 99 90\n', 'the count is 5, but the file ends after 4'],
    ['3\na\nb 1\nc 10 9\nd 100 99 90\n', 'more records follow'],
    ['4\na\nb 1\nc 10\nd 100 99 90\n', 'record "c" needs 2 values, but has 1'],
  ])('%j is refused: %s', async (content, message) => {
    await expect(distances(content)).rejects.toThrow(message);
  });

  test('roles that a matrix cannot have are refused', async () => {
    await expect(distances(text(SQUARE), { labels: 'c' })).rejects.toThrow('names columns of a table');
    await expect(read(text(SQUARE), { layout: 'square' })).rejects.toThrow(/input.*distances/);
  });
});

describe('similarities', () => {
  const similarities = (content) => read(content, { input: 'similarities' });

  test('they become 1 − s', async () => {
    const { data, warnings } = await similarities('1,.75,0\n.75,1,1\n0,1,1\n');
    expect([[...data.condensed], warnings]).toEqual([[0.25, 1, 0], []]);
  });

  test('negative ones draw a warning, and others outside 0 to 1 are refused', async () => {
    const { data, warnings } = await similarities('1,-.5\n-.5,1\n');
    expect([data.between(0, 1), warnings]).toEqual([1.5, [expect.stringContaining('negative')]]);
    await expect(similarities('1,80\n80,1\n')).rejects.toThrow('from −1 to 1');
    await expect(similarities('0,.5\n.5,0\n')).rejects.toThrow('`input: "distances"`');
  });

  test('a diagonal of 100 means percent', async () => {
    const { data, decisions } = await similarities('100,75,0\n75,100.00001,50\n0,50,100\n');
    expect([...data.condensed]).toEqual([0.25, 1, 0.5]);
    expect(decisions).toContain('similarities in percent, since the diagonal is 100');
  });

  test('percent must hold for the whole diagonal, and bounds the other cells', async () => {
    await expect(similarities('100,75\n75,1\n')).rejects.toThrow('must be 100, but cell ("2", "2") is 1');
    await expect(similarities('100,120\n120,100\n')).rejects.toThrow('from −100 to 100');
    await expect(similarities('a b 75\na c 0\nb c 50\n')).rejects.toThrow('from −1 to 1');
  });
});

describe('allocations', () => {
  const allocations = (content, options = {}) => read(content, { input: 'allocations', ...options });

  test("every line of PReMiuM's file is a sweep", async () => {
    const content = readFileSync(dataPath('votes-60_z.txt'), 'utf8');
    const dataset = await allocations(content);
    expect(dataset.data.size).toBe(60);
    const sweeps = content
      .trim()
      .split('\n')
      .map((line, at) => [`sweep${at + 1}`, line.split(' ').map(Number)]);
    expect(Object.entries(columnsOf(dataset))).toEqual(sweeps);
  });

  test('a header gives the ids', async () => {
    expect((await allocations('a,b,c\n0,0,1\n')).data.ids).toEqual(['a', 'b', 'c']);
  });

  test('a cut sweep and a fraction are refused', async () => {
    await expect(allocations('0 0 1\n0 1 1\n0 1')).rejects.toThrow('line 3: the sweep has 2 allocations');
    expect((await allocations('0 0 1\n0 1 1\n0 1', { skipFooter: 1 })).data.columns).toHaveLength(2);
    await expect(allocations('0 0.5 1\n')).rejects.toThrow('cell 2 has "0.5"');
  });
});

test.each([undefined, 'condensed'])(
  'a bare lower triangle is refused, with the layout %s',
  async (layout) => {
    for (const content of ['1\n10 9\n100 99 90\n', '5\n10 9\n100 99 90\n', '0\n1 0\n10 9 0\n'])
      await expect(distances(content, { layout })).rejects.toThrow('lower triangle');
  },
);

test('a list of pairs with further columns is refused as such', async () => {
  const pairs = ['a\tb\t97', 'a\tc\t80', 'c\ta\t80', 'c\tb\t81'].map((pair) => `${pair}\t900\t1000\n`);
  await expect(read(pairs.join(''), { input: 'similarities' })).rejects.toThrow(
    'Keep only those three columns',
  );
});
