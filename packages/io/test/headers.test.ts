import { describe, expect, test } from 'vitest';
import { columnsOf, lines, read, readColumns } from './files.js';

const ANSWERS = lines(10, (row) => `R_${row},${row % 2 ? 'Yes' : 'No'},${row % 3 ? 'Yes' : 'No'},No`);
const NUMBERS = lines(6, (row) => `${row + 0.5},${row * row}`);

describe('a second header', () => {
  test.each([
    ['questions', 'Response ID,Do you swim?,Do you run?,Do you row?\n'],
    ['captions', 'Respondent,Swimming,Running,Rowing\n'],
    ["Qualtrics' two rows", `Response ID,a,b,c\n${Array(4).fill('"{""ImportId"":""Q""}"')}\n`],
  ])('of %s above categories is no individual', async (_, rows) => {
    const dataset = await read(`ResponseId,a,b,c\n${rows}${ANSWERS}`);
    expect(dataset.data).toEqual((await read(`ResponseId,a,b,c\n${ANSWERS}`)).data);
    expect(dataset.decisions[0]).toMatch(/^line 2 .* skipped as part of the header/);
  });

  test.each([
    'cm,kg',
    '(mm),',
    '%,-',
    'numeric,numeric',
    '---,---',
    'Height,Weight',
    'How tall are you?,How heavy?\n[m],[kg]',
  ])('%j above numbers is no individual', async (rows) => {
    expect(await readColumns(`x,y\n${rows}\n${NUMBERS}`)).toEqual(await readColumns(`x,y\n${NUMBERS}`));
  });

  test.each(['ND,ND', 'missing,refused', '<0.1,<2', 'one,', 'cm,4'])(
    '%j above numbers is a row of data to fix',
    async (row) => {
      await expect(read(`x,y\n${row}\n${NUMBERS}`)).rejects.toThrow('line 2');
    },
  );

  test.each(['R_99,Maybe,Later,Never', 'Ann,Refused,Refused,Refused', 'Ann,Why not?,Yes,No'])(
    '%j above categories is an individual',
    async (row) => {
      expect((await read(`ResponseId,a,b,c\n${row}\n${ANSWERS}`)).data.size).toBe(11);
    },
  );

  test('an unusual first row that could be either draws a warning', async () => {
    const body = lines(10, (row) => (row % 2 ? 'fur,land,legs' : 'scales,sea,fins'));
    const { data, warnings } = await read(`a,b,c\nfeathers,air,wings\n${body}`);
    expect([data.size, warnings]).toEqual([11, [expect.stringContaining('`headerRows: 2`')]]);
  });

  test('headerRows settles it either way', async () => {
    expect(
      (await read(`ResponseId,a,b,c\nWho?,Swim?,Run?,Row?\n${ANSWERS}`, { headerRows: 1 })).data.size,
    ).toBe(11);
    expect((await read(`x,y\n10,20\n${NUMBERS}`, { headerRows: 2 })).data.size).toBe(6);
  });
});

describe("Orange's rows of types and roles", () => {
  const body = 'ann\t1.5\t1\t7\tp\nbo\t?\t2\t8\tq\ncy\t2.5\t?\t9\tp\n';

  test.each([
    's\tc\td\tc\td\nm\t\t\ti\tc',
    'string\tcontinuous\t1 2\tcontinuous\tp q\nmeta\t\t\tignore\tclass',
  ])('%j gives each column its kind and role', async (rows) => {
    const content = `name\tx\tcode\tspare\tkind\n${rows}\n${body}`;
    const dataset = await read(content);
    expect(columnsOf(dataset)).toEqual({ x: [1.5, null, 2.5], code: ['1', '2', null] });
    expect(dataset.data.ids).toEqual(['ann', 'bo', 'cy']);
    expect((await read(content, { labels: 'kind' })).labels).toEqual(['p', 'q', 'p']);
    expect(await readColumns(content, { columns: ['spare'] })).toEqual({ spare: [7, 8, 9] });
  });

  test('the row of roles may be blank', async () => {
    expect(await readColumns('x\ty\nc\td\n\t\n1\t3\n2\t4\n')).toEqual({ x: [1, 2], y: ['3', '4'] });
  });

  test('categories that happen to be c and d are data', async () => {
    expect((await read('one\ttwo\nc\td\nc\tc\nd\tc\nc\td\n')).data.size).toBe(4);
  });
});

describe("pandas' numbered header", () => {
  test.each([
    `0,1,2\n${lines(5, (row) => `${row},7,${row * 9}`)}`,
    `0,1\n${lines(9, (row) => `${row},${20 + row}`)}`,
  ])('above whole numbers needs the option', async (content) => {
    await expect(read(content)).rejects.toThrow('`header: true`');
  });

  test('above a column of words is a header', async () => {
    expect(await readColumns('0,1\n4,a\n5,a\n6,b\n')).toEqual({ 0: [4, 5, 6], 1: ['a', 'a', 'b'] });
  });
});

describe('names of columns', () => {
  const content = 'id,PC1,PC2,PC3,g_a,g_b,g_*,a:b\nr,1,2,3,4,5,6,7\n';
  const names = async (options) => Object.keys(await readColumns(content, options));

  test.each(['species', 'SPECIES', 'Ｓｐｅｃｉｅｓ'])('%s finds the one column Species', async (labels) => {
    expect(await read('x,Species\n1,a\n', { labels })).toMatchObject({
      labels: ['a'],
      labelsColumn: 'Species',
    });
  });

  test('a name that matches two columns apart from case is refused', async () => {
    await expect(read('x,Ab,aB\n1,a,b\n', { labels: 'ab' })).rejects.toThrow('Did you mean "Ab" or "aB"?');
  });

  test('a list may hold ranges and patterns', async () => {
    expect(await names({ columns: ['g_?', 'PC1:PC2'] })).toEqual(['g_a', 'g_b', 'g_*', 'PC1', 'PC2']);
    expect(await names({ exclude: ['PC*', 'g_b:a:b'] })).toEqual(['g_a']);
    expect((await read(content, { categorical: ['*'] })).data.ids).toEqual(['r']);
    await expect(names({ columns: ['z*'] })).rejects.toMatchObject({ code: 'unknown-column' });
  });

  test('an exact name wins over a range or a pattern', async () => {
    expect(await names({ columns: ['g_*', 'a:b'] })).toEqual(['g_*', 'a:b']);
  });
});

test.each([{}, { headerRows: 2 }])(
  'headings tell repeated names apart, and no row is lost, under %j',
  async (options) => {
    const content = 'id,Before,,After,\n,pain,mood,pain,sleep\na,1,2,3,4\nb,5,6,7,8\n';
    expect(await readColumns(content, options)).toEqual({
      'Before pain': [1, 5],
      mood: [2, 6],
      'After pain': [3, 7],
      sleep: [4, 8],
    });
  },
);

test('wordings are a second header even if some start as values do', async () => {
  const content =
    'a,b,c,d\n1. Are you well?,2. Staff,No one listens to me,I like it here\n1,2,3,4\n5,6,7,8\n';
  expect(await readColumns(content)).toEqual({ a: [1, 5], b: [2, 6], c: [3, 7], d: [4, 8] });
});
