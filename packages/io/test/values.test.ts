import { describe, expect, test } from 'vitest';
import { columnsOf, read, readColumns } from './files.js';

const column = (cells) => `n,x\n${cells.map((cell, row) => `${row * row},"${cell}"\n`).join('')}`;
const cellsOf = async (cells, options = {}) => (await readColumns(column(cells), options)).x;

describe('units', () => {
  test.each([
    [
      ['$1,365', '$916', '-$4', '($20)'],
      [1365, 916, -4, -20],
    ],
    [
      ['$(2,420.00)', '$ 35.50'],
      [-2420, 35.5],
    ],
    [
      ['88.5 mL/min/1.73m2', '61 mL/min/1.73m2'],
      [88.5, 61],
    ],
    [
      ['$1,200', '$950.50'],
      [1200, 950.5],
    ],
    [
      ['1.365 €', '916 €'],
      [1365, 916],
    ],
    [
      ['1,5 €', '1.200,25 €'],
      [1.5, 1200.25],
    ],
    [
      ['CHF 12', 'CHF 7.50'],
      [12, 7.5],
    ],
    [
      ['12%', '7.5 %', 'NA', '0'],
      [12, 7.5, null, 0],
    ],
    [
      ['170cm', '165 cm', '181 CM', '158cm'],
      [170, 165, 181, 158],
    ],
    [
      ['1 year', '3 years'],
      [1, 3],
    ],
    [
      ['-1.5 °C', '20 °C'],
      [-1.5, 20],
    ],
    [
      ['5.1 mmol/L', '6 mmol/L'],
      [5.1, 6],
    ],
    [
      ['１２', '３．５'],
      [12, 3.5],
    ],
  ])('%j are numbers', async (cells, numbers) => {
    expect(await cellsOf(cells)).toEqual(numbers);
  });

  test('the summary names the unit, and categorical keeps the text', async () => {
    expect((await read(column(['1%', '2%']))).decisions).toEqual(['"%" dropped from the numbers in "x"']);
    expect(await cellsOf(['1%', '2%'], { categorical: ['x'] })).toEqual(['1%', '2%']);
  });

  test.each([
    [['3G', '4G']],
    [['1st', '2nd']],
    [['1a', '2a']],
    [['6 months', '1 year']],
    [['1 - North', '2 - South']],
  ])('%j are categories', async (levels) => {
    expect(await cellsOf([...levels, ...levels])).toEqual([...levels, ...levels]);
  });

  test('mixed units are refused at the first cell that differs', async () => {
    await expect(cellsOf(['70 kg', '81 kg', '150 lb', '64 kg'])).rejects.toThrow(
      'line 4: column "x" mixes units, as in "70 kg" and "150 lb"',
    );
  });

  test('amounts with a bare number among them are refused, and are not ids', async () => {
    await expect(cellsOf(['12 kg', '13', '7 kg', '8 kg'])).rejects.toThrow(
      'line 3: column "x" has "13", with no unit',
    );
  });

  test('a word among many amounts is named, and does not make them categories', async () => {
    const cells = [...Array.from({ length: 8 }, (_, at) => `${60 + at} kg`), 'heavy'];
    await expect(cellsOf(cells)).rejects.toThrow('line 10: column "x" has "heavy" among amounts');
  });

  test('an amount that reads two ways needs the decimal mark', async () => {
    await expect(cellsOf(['1,250 kg', '2,500 kg'])).rejects.toThrow('`decimal: ","`');
    expect(await cellsOf(['1,250 kg', '2,500 kg'], { decimal: ',' })).toEqual([1.25, 2.5]);
  });

  test('new rows must be in the unit of the original ones, or have none', async () => {
    const again = { choices: (await read(column(['1 kg', '2 kg']))).choices, numeric: ['x'] };
    expect([await cellsOf(['3 kg'], again), await cellsOf(['3'], again)]).toEqual([[3], [3]]);
    await expect(cellsOf(['3 lb'], again)).rejects.toThrow('the original rows were in "kg"');
    await expect(cellsOf(['3%'], { ...again, choices: [] })).rejects.toThrow('had no unit');
  });
});

describe('ratings', () => {
  test.each([
    [
      ['1 - Not at all', '2', '3', '5 - Very much'],
      [1, 2, 3, 5],
    ],
    [
      ['1 = Gar nicht', '2', '5 = Sehr', '5 = Sehr'],
      [1, 2, 5, 5],
    ],
    [
      ['1. Never', '2. Sometimes', '3. Always', '1. Never'],
      [1, 2, 3, 1],
    ],
    [
      ['Strongly disagree (1)', 'Agree (4)', 'Neutral (3)', 'Agree (4)'],
      [1, 4, 3, 4],
    ],
    [
      ['(0) Never', '1', '[2] Always', '1'],
      [0, 1, 2, 1],
    ],
    [
      ['1 (no pain)', '2', '3', '4-Unbearable'],
      [1, 2, 3, 4],
    ],
    [
      ['1 - Terrible', '2 - OK', '3 - Great', '2 - OK'],
      [1, 2, 3, 2],
    ],
  ])('%j lose their words', async (cells, numbers) => {
    expect(await cellsOf(cells)).toEqual(numbers);
  });

  test('names with a number in brackets stay categories', async () => {
    const cells = ['North (1)', 'South (2)', 'North (1)', 'South (2)'];
    expect(await cellsOf(cells)).toEqual(cells);
  });

  test.each(["9 - Don't know", '5 or more', '1-Jan', '5 (kgs)', '1-June', '5 (pounds)'])(
    '%s is no rating',
    async (cell) => {
      await expect(cellsOf(['1', '2', '3', cell])).rejects.toThrow('which is not a number');
    },
  );
});

describe('ordered answers', () => {
  const ordered = ['never', 'rarely', 'often'];

  test('become ranks from 1 in a column that holds only them, whatever their case', async () => {
    expect(await readColumns('a,b\nOften,x\nnever,x\nNA,often\n', { ordered })).toEqual({
      a: [3, 1, null],
      b: ['x', 'x', 'often'],
    });
  });

  test('each column takes the first scale that fits it', async () => {
    const scales = [ordered, ['0', '1', '2', '3+'], ['aa', 'Aa', 'AA']];
    expect(await readColumns('a,b,c\nrarely,0,AA\nnever,1,aa\nnever,3+,Aa\n', { ordered: scales })).toEqual({
      a: [2, 1, 1],
      b: [1, 2, 4],
      c: [3, 1, 2],
    });
  });

  test('a scale that fits no column is refused, with the answer that is in the way', async () => {
    await expect(cellsOf(['never', 'often', 'daily', 'never'], { ordered })).rejects.toThrow(
      'also holds "daily"',
    );
    await expect(cellsOf(['a', 'a'], { ordered })).rejects.toThrow('no column holds only "never"');
    await expect(cellsOf(['a', 'a'], { ordered: ['a', 'a'] })).rejects.toThrow('different answers');
  });

  test("new rows take their own column's scale", async () => {
    const { choices } = await read(column(['never', 'often', 'never']), { ordered: ordered });
    expect(await cellsOf(['often'], { choices, numeric: ['x'] })).toEqual([3]);
    await expect(cellsOf(['daily'], { choices, numeric: ['x'] })).rejects.toThrow('not on the scale');
  });
});

describe('spellings', () => {
  test.each([
    ['yes', 'Yes', 'no'],
    ['no', 'NO', 'si'],
    ['Y', 'y', 'N'],
    ['T cell', 'T  Cell', 'B cell'],
    ['NK', 'nk', 'B cell'],
    ['caf\u00e9', 'cafe\u0301', 'bar'],
    ['A1', 'Ａ１', 'B1'],
    ['1', '1.0', '2'],
  ])('%s and %s are one category, or one label', async (usual, other, third) => {
    const [cells, merged] = [
      [other, usual, usual, third],
      [usual, usual, usual, third],
    ];
    expect(await cellsOf(cells, { categorical: ['x'] })).toEqual(merged);
    expect(await read(column(cells), { labels: 'x' })).toMatchObject({ labels: merged, warnings: [] });
    expect((await read(column(cells), { labels: 'x', exactText: true })).labels).toEqual(cells);
  });

  test.each([
    [['AA', 'Aa', 'aa']],
    [['AaBb', 'aabb', 'AABB']],
    [['a', 'A', 'b']],
    [['Co', 'CO', 'Ni']],
    [['Aa/Bb', 'AA/Bb', 'aa/bb']],
    [['AB/ab', 'ab/ab']],
    [['Dce', 'DCe', 'dce']],
  ])('%j stay apart, with a warning', async (levels) => {
    const dataset = await read(column([...levels, ...levels]));
    expect(columnsOf(dataset).x).toEqual([...levels, ...levels]);
    expect(dataset.warnings).toEqual([expect.stringContaining('case may carry meaning')]);
  });

  test('1.1 is not 1.10, and 01 is not 1', async () => {
    const cells = ['1.1', '1.10', '01', '1'];
    expect((await read(column(cells), { labels: 'x' })).labels).toEqual(cells);
  });

  test('new rows take the spelling of the original ones', async () => {
    const choices = [{ column: 'x', levels: ['yes', 'no'] }];
    expect(await cellsOf(['YES', 'YES', 'No'], { choices })).toEqual(['yes', 'yes', 'no']);
  });
});

describe('missing marks', () => {
  test.each(['#NULL!', '.a', '.z'])('%s is missing, among numbers and among categories', async (mark) => {
    expect([await cellsOf(['1', mark, '2']), await cellsOf(['a', mark, 'a'])]).toEqual([
      [1, null, 2],
      ['a', null, 'a'],
    ]);
  });

  test('.c beside .py is a category', async () => {
    expect(await cellsOf(['.c', '.py', '.c'])).toEqual(['.c', '.py', '.c']);
  });

  test('a mark may hold for one column alone', async () => {
    expect(
      await readColumns('age,bmi,land\n99,99,NA\n30,NA,NA\n31,20,EU\n32,21,EU\n', {
        na: ['bmi=99', 'bmi=NA'],
      }),
    ).toEqual({
      age: [99, 30, 31, 32],
      bmi: [null, null, 20, 21],
      land: ['NA', 'NA', 'EU', 'EU'],
    });
  });

  test('the dataset lists the marks that it met', async () => {
    const content = 'x,land\n?,NA\n2,NA\n3,EU\n';
    expect((await read(content, { truth: 'land' })).marks).toEqual([
      { column: 'x', mark: '?', count: 1, missing: true },
      { column: 'land', mark: 'NA', count: 2, missing: true },
    ]);
    expect((await read(content, { na: ['?'] })).marks?.[1]).toMatchObject({ mark: 'NA', missing: false });
  });

  test.each(['labels', 'truth', 'id'])("a spreadsheet's error is refused in the %s", async (role) => {
    await expect(read(column(['a', '#REF!']), { [role]: 'x' })).rejects.toThrow(
      'line 3: column "x" has "#REF!", which is a spreadsheet error',
    );
  });

  test('where a blank is zero, a blank column and a blank row are kept', async () => {
    expect(await readColumns('a,b,c\nx,,\n,,\nx,x,\n', { missing: 'zero' })).toEqual({
      a: ['x', null, 'x'],
      b: [null, null, 'x'],
      c: [null, null, null],
    });
  });
});

describe('lists in a cell', () => {
  test.each([
    '[#, 2.5, -1e-3]',
    '[ #   2.5\n -0.001]',
    '(#,2.5,-.001)',
    'c(#, 2.5, -0.001)',
    '{#,2.5,-0.001}',
    '#;2.5;-0.001',
  ])('%j becomes three columns', async (form) => {
    const content = column([form.replace('#', '4'), '', form.replace('#', '5')]);
    const spread = { x_1: [4, null, 5], x_2: [2.5, null, 2.5], x_3: [-0.001, null, -0.001] };
    expect(await readColumns(content)).toEqual({ n: [0, 1, 4], ...spread });
    expect(await readColumns(content, { columns: ['x'] })).toEqual(spread);
  });

  test('intervals that repeat are categories', async () => {
    const cells = ['[0,5]', '[5,9]', '[0,5]', '[5,9]'];
    expect(await cellsOf(cells)).toEqual(cells);
  });

  test('lists of different lengths are refused, however late, unless they are left out', async () => {
    await expect(cellsOf(['[1,2,3]', '[1,2]'])).rejects.toThrow('not numbers of one length');
    const late = [...Array(3000).fill('[1,2,3]'), '[1,2]'];
    await expect(cellsOf(late)).rejects.toThrow('line 3002: column "x" has a list of 2 numbers');
    expect((await read(column(late), { exclude: ['x'] })).data.size).toBe(3001);
  });
});

describe('columns beside the table', () => {
  test('kept columns have their text as written, and keep their other roles', async () => {
    const dataset = await read('id,x,when\n007,1.50,2020-01-01\n8,NA,2020-01-02\n', {
      keep: ['when', 'x'],
      exclude: ['when'],
    });
    expect(columnsOf(dataset)).toEqual({ x: [1.5, null] });
    expect(dataset.kept).toEqual([
      { name: 'when', cells: ['2020-01-01', '2020-01-02'] },
      { name: 'x', cells: ['1.50', 'NA'] },
    ]);
  });

  test('an unnamed first column that repeats is left out with a warning', async () => {
    expect((await read(',x\n0,1.5\n1,2\n0,4\n')).warnings).toEqual([
      expect.stringContaining('its values repeat'),
    ]);
  });

  test('counts and weights are no features', async () => {
    const counted = await read('x;n\n1;3\n2;0\n', { counts: 'n' });
    expect([columnsOf(counted), counted.counts]).toEqual([{ x: [1, 2] }, Float64Array.of(3, 0)]);
    expect((await read('x;w\n1;0,5\n2;2\n', { weights: 'w' })).weights).toEqual(Float64Array.of(0.5, 2));
  });

  test.each([
    ['', 'is missing'],
    ['-1', 'cannot be negative'],
    ['1.5', 'must be whole numbers'],
    ['many', 'is not a number'],
  ])('a count of %j is refused at its line', async (cell, fault) => {
    await expect(read(`x,n\n1,3\n2,${cell}\n3,1\n`, { counts: 'n' })).rejects.toThrow(
      new RegExp(`line 3: column "n" .*${fault}`),
    );
  });
});

test.each([
  ['[np.float64(1.5), np.float64(2.0)]', '[np.float32(3.0), np.int64(-4)]'],
  ['tensor([1.5, 2.0])', "tensor([ 3., -4.], device='cuda:0')"],
])('lists that are printed as %s become columns', async (...cells) => {
  expect(await readColumns(column(cells))).toMatchObject({ x_1: [1.5, 3], x_2: [2, -4] });
});

test.each([
  ['1.5 mW', '2.5 MW'],
  ['1.5 Mb', '2.5 MB'],
])('%s and %s are in different units', (...cells) => expect(cellsOf(cells)).rejects.toThrow('mixes units'));
