import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { describeColumns } from '../src/index.js';
import { bytes, columnsOf, lines, read, readColumns } from './files.js';

describe('ids', () => {
  test('ids, labels and true groups keep their exact text and are no features', async () => {
    const dataset = await read('id,x,c,t\n007,0,-1,1.5\n7,1,-1,\n1e3,5,040,NA\n"a,b",7,040,1\n', {
      labels: 'c',
      truth: 't',
    });
    expect(dataset.data.ids).toEqual(['007', '7', '1e3', 'a,b']);
    expect(dataset.labels).toEqual(['-1', '-1', '040', '040']);
    expect(dataset.truth).toEqual(['1.5', null, null, '1']);
    expect(columnsOf(dataset)).toEqual({ x: [0, 1, 5, 7] });
  });

  test.each(['id', 'ID', 'sample_id', 'PatientID', 'subject'])(
    'a numeric column named %s is the id',
    async (name) => {
      const dataset = await read(`x,${name}\n1.5,20\n2.5,010\n`);
      expect(dataset).toMatchObject({
        data: { ids: ['20', '010'] },
        decisions: [`ids from column "${name}"`],
      });
    },
  );

  test('a text column with no repeats is the id, and NA is then an id like any other', async () => {
    const dataset = await read('x,country\n1,DE\n2,NA\n3,FR\n4,ZA\n');
    expect(dataset).toMatchObject({
      data: { ids: ['DE', 'NA', 'FR', 'ZA'] },
      decisions: ['ids from column "country"'],
      warnings: [],
    });
  });

  test('in a file of three rows that guess carries a warning, and it can be switched off', async () => {
    const content = 'x,colour\n1,red\n2,blue\n3,green\n';
    expect((await read(content)).warnings[0]).toContain('`id: false`');
    expect(await readColumns(content, { id: false })).toEqual({
      x: [1, 2, 3],
      colour: ['red', 'blue', 'green'],
    });
  });

  test('a column with one late repeat is not the id', async () => {
    await expect(read(`who,x\n${lines(3000, (row) => `p${row % 2999},1.5`)}`)).rejects.toThrow(
      '"who" looks like free text or names',
    );
  });

  test('codes with leading zeros are ids, whatever their name', async () => {
    expect((await read('key,x\n007,0\n7,1\n1e3,5\n"a,b",7\n')).data.ids).toEqual(['007', '7', '1e3', 'a,b']);
    expect((await readColumns('hour,x\n09,0\n09,1\n10,5\n')).hour).toEqual([9, 9, 10]);
  });

  test('names with a blank among them do not quietly become categories', async () => {
    expect((await read(`who,x\n,1\n${lines(12, (row) => `p${row},2`)}`)).warnings[0]).toContain(
      '"who" hardly ever repeats',
    );
  });

  test('repeated and blank ids are refused', async () => {
    await expect(read('id,x\na,1\nb,2\na,3\nb,4\n')).rejects.toThrow('repeat: "a", "b"');
    await expect(read('id,x\na,1\n,2\n')).rejects.toThrow('line 3: the id is blank');
  });
});

describe('numbers', () => {
  test.each(['', 'NA', 'NaN', 'N/A', '?', '.'])(
    '%j is missing, among numbers and among categories',
    async (marker) => {
      expect(await readColumns(`x,y,c\n1,0,a\n${marker},0,${marker}\n3,0,a\n`)).toEqual({
        x: [1, null, 3],
        y: [0, 0, 0],
        c: ['a', null, 'a'],
      });
    },
  );

  test('given markers replace the usual ones, and may be numbers', async () => {
    expect(await readColumns('x,c\n-999.0,NA\n2,NA\n-,-\n', { na: ['-999', '-'] })).toEqual({
      x: [null, 2, null],
      c: ['NA', 'NA', null],
    });
  });

  test.each(['3..5', '<0.1', '0x10', '1_000', 'one'])(
    'a cell %s among numbers is an error that names it',
    async (cell) => {
      await expect(read(`x,y\n1,5\n${cell},6\n2,7\n`)).rejects.toThrow(
        `In "data.csv", line 3: column "x" has "${cell}", which is not a number`,
      );
      await expect(read(`x,y\n${lines(6000, () => '1,5')}${cell},6\n`)).rejects.toThrow(
        `line 6002: column "x" has "${cell}"`,
      );
    },
  );

  test('a bad cell in the first row does not make it a header', async () => {
    await expect(read('3..5,5\n1,6\n2,7\n')).rejects.toThrow('line 1: column "V1" has "3..5"');
  });

  test.each([
    ['mostly censored', ['<0.1', '<0.1', 'ND', '0.4']],
    ['percentages and fractions', ['12%', '15%', '0.18', '2%']],
    ['two currencies', ['$4', '$5', '£6.50', '$7']],
    ['two units', ['1.5 kg', '2 kg', '300 g', '4 kg']],
  ])('a column of %s becomes neither categories nor ids unless asked', async (_, cells) => {
    const content = `x,y\n${cells.map((cell, row) => `${cell},${row * row}\n`).join('')}`;
    await expect(read(content)).rejects.toThrow(/column "x" (?:has|mixes) .*`categorical/);
    expect((await readColumns(content, { categorical: ['x'] })).x).toEqual(cells);
  });

  test.each(['Inf', '-inf', '1e999'])('%s is refused', async (cell) => {
    await expect(read(`x,y\n1,2\n${cell},3\n`)).rejects.toThrow('must be finite');
  });

  test('a column that starts with thousands of blanks is still numeric', async () => {
    expect((await readColumns(`x,y\n${lines(6000, () => ',1')}2.5,1\n`)).x.at(-1)).toBe(2.5);
  });

  test.each([
    'x;y\n1,234;5\n2,500;6\n',
    'x;y\n1.234;5\n2.500;6\n',
    'x,y\n"1,234",5\n"2,500",6\n',
    'x\ty\n1,234\t5\n',
  ])('%j has two readings, so it needs `decimal', async (content) => {
    await expect(read(content)).rejects.toMatchObject({
      code: 'ambiguous-input',
      message: expect.stringContaining('`decimal'),
    });
    const [point, comma] = [
      await readColumns(content, { decimal: '.' }),
      await readColumns(content, { decimal: ',' }),
    ];
    expect([point.x[0], comma.x[0]]).toEqual(content.includes('1,234') ? [1234, 1.234] : [1.234, 1234]);
  });

  test('other cells settle which mark separates thousands', async () => {
    expect(await readColumns('x;y\n3.750;0,5\n950;1.234,5\n')).toEqual({ x: [3750, 950], y: [0.5, 1234.5] });
    expect(await readColumns('x,y\n"3,750",0.5\n"1,000,000",1 234.5\n')).toEqual({
      x: [3750, 1e6],
      y: [0.5, 1234.5],
    });
  });

  test('a column with both marks is refused', async () => {
    await expect(read('x;y\n1,5;1\n2,5;2\n3.5;3\n')).rejects.toThrow('line 4: column "x" has "3.5"');
    await expect(read('x;y\n1,5;1\n2,5;2\n3.125;3\n')).rejects.toThrow('line 4: "3.125" is 3.125 if');
  });

  test('1,5 below one name may be one cell or two', async () => {
    await expect(read('x\n1,5\n2,5\n')).rejects.toThrow('one number or two cells');
    expect(await readColumns('x\n1,5\n2,5\n', { decimal: ',' })).toEqual({ x: [1.5, 2.5] });
    expect(await readColumns('x\n1,5\n2,5\n', { delimiter: ',' })).toEqual({ x: [5, 5] });
  });
});

describe('the header', () => {
  test('without one, columns are V1, V2 and so on', async () => {
    expect(await readColumns('1,2,3\n4,5,6\n7,8,9\n')).toEqual({
      V1: [1, 4, 7],
      V2: [2, 5, 8],
      V3: [3, 6, 9],
    });
    expect(await readColumns('0\n1\n5\n7\n')).toEqual({ V1: [0, 1, 5, 7] });
    expect(await readColumns('y,n\ny,y\nn,n\n')).toEqual({ V1: ['y', 'y', 'n'], V2: ['n', 'y', 'n'] });
    expect((await read('0,A\n1,A\n5,B\n7,B\n', { labels: 'V2' })).labels).toEqual(['A', 'A', 'B', 'B']);
  });

  test('a first row with cells missing is data', async () => {
    expect((await readColumns(',2.5,3\n4.5,5,6\n7.5,8,1\n')).V1).toEqual([null, 4.5, 7.5]);
    expect((await readColumns('1,,\n4,5,6\n7,8,1\n')).V1).toEqual([1, 4, 7]);
  });

  test('years above measurements may be names, so the user is asked', async () => {
    const content = `2019,2020,2021\n${lines(6, (row) => `${row},${row % 2},3`)}`;
    await expect(read(content)).rejects.toThrow('`header: true` or `header: false`');
    expect((await read(content, { header: true })).data.size).toBe(6);
    expect((await read(content, { header: false })).data.size).toBe(7);
  });

  test.each([
    'country,2019,2020\na,2100,2200\nb,1500,1400\n',
    'gene,1,2,3\na,5,6,1\nb,3,4,8\n',
    'a,b,c\na,b,a\nb,b,c\n',
    'x,y\ny,y\nn,y\nn,n\n',
  ])('the first row of %j may be names or data', async (content) => {
    await expect(read(content)).rejects.toThrow('`header: true` or `header: false`');
  });

  test.each(['Title\nname,c\na,y\nb,y\n', 'Survey, 2020\nid,c\na,y\nb,y\n'])(
    'the title of %j is no header',
    async (content) => {
      expect(await readColumns(content)).toEqual({ c: ['y', 'y'] });
    },
  );

  test('a short header above unusual row names draws a warning', async () => {
    expect((await read('x,y\n7,2,5\n3,5,4\n')).warnings[0]).toContain('one name short');
    await expect(read('x,y\n7.5,2,5\n3,5,4\n')).rejects.toThrow('line 1: the row has 2 cells');
  });

  test('a repeated name is refused unless it is left out', async () => {
    await expect(read('x,x,y\n1,2,3\n')).rejects.toThrow('more than one column is named "x"');
    expect(await readColumns('x,x,y\n1,2,3\n', { exclude: ['x'] })).toEqual({ y: [3] });
  });

  test('a header that comes again is refused', async () => {
    await expect(read('a,b\ny,n\na,b\nn,n\ny,y\n', { header: true })).rejects.toThrow(
      'line 3: the header comes again',
    );
  });

  test('lines above the table can be counted out', async () => {
    expect(await readColumns('a,b\n\nx,y\n1,2\n', { skipRows: 2 })).toEqual({ x: [1], y: [2] });
  });
});

describe('rows that are not individuals', () => {
  test.each(['x,y,z\n1,2,3\n4,5\n7,8,9\n', 'x,y,z\n1,2,3\n4,5,6,7\n7,8,9\n', 'x,y,z\n1,2,3\n4,5'])(
    '%j has a ragged row',
    async (content) => {
      await expect(read(content)).rejects.toThrow(
        /line 3: the row has \d cells, but the table has 3 columns/,
      );
    },
  );

  test('a short first row is not taken for a title or for names', async () => {
    await expect(read('1,2\n4,5,6\n7,8,9\n3,1,2\n')).rejects.toThrow();
    await expect(read('a,b\n4,5,6,1\n7,8,9,1\n')).rejects.toThrow('line 1');
  });

  test.each(['who,x\na,1\nb,2\nc,4\nTotal,7\n', 'x,y,z\n1,2,1\n2,2,1\n4,3,1\n7,7,3\n'])(
    '%j ends in totals, so the user is asked',
    async (content) => {
      await expect(read(content)).rejects.toThrow(/line 5: .*`skipFooter: 1`/);
      expect((await read(content, { skipFooter: 1 })).data.size).toBe(3);
      expect((await read(content, { skipFooter: 0 })).data.size).toBe(4);
    },
  );

  test.each(['Source: our survey', 'Source: our survey,,', '(2 rows)'])(
    'a footer %j is left out with a warning',
    async (footer) => {
      const dataset = await read(`x,y,z\n1,2,3\n4,5,6\n\n${footer}\n`);
      expect(dataset.data.size).toBe(2);
      expect(dataset.warnings[0]).toContain('line 5');
    },
  );

  test('a mean among names is a summary, but "average" among categories is not', async () => {
    await expect(read('who,x\na,1\nb,4\nMean,2.5\nSD,2.1\n')).rejects.toThrow(
      'line 4: the row looks like totals',
    );
    expect((await read('mark,x\ngood,1\ngood,4\naverage,2\n')).data.size).toBe(3);
  });

  test('an individual with no values is kept', async () => {
    expect((await read('name,x,y\nAl Bo,1,2\nCy Di,,\n')).data.ids).toEqual(['Al Bo', 'Cy Di']);
  });
});

describe('kinds and roles', () => {
  test.each(['2020-01-0#', '0#/02/2020', '#.2.2020', '# Jan 2020', '2020-01-0#T10:00:00Z', '10:0#'])(
    'dates like %s are named, with the way to leave them out',
    async (form) => {
      const content = `x,when\n${lines(4, (row) => `${row * row},${form.replace('#', String(row + 1))}`)}`;
      await expect(read(content)).rejects.toThrow(/"when" holds dates.*`exclude/);
      expect(await readColumns(content, { exclude: ['when'] })).toEqual({ x: [0, 1, 4, 9] });
    },
  );

  test('free text is named, but long answers that repeat are categories', async () => {
    const notes = lines(6, (row) => `${row * row},came back on day ${row} with a cough`);
    await expect(read(`x,notes\n${notes}`)).rejects.toThrow(/"notes" looks like free text.*`exclude/);
    const answers = lines(6, (row) => `${row * row},${row % 2 ? 'neither agree nor disagree' : 'agree'}`);
    expect((await read(`x,q\n${answers}`)).data.columns[1].levels).toHaveLength(2);
  });

  test('an empty column, and categories that differ only by a full stop, draw warnings', async () => {
    const { warnings } = await read('x,y,sex\n1,,male.\n2,NA,male\n3,,male\n');
    expect(warnings).toEqual([
      expect.stringContaining('"y" has no values'),
      expect.stringContaining('"male" and "male."'),
    ]);
  });

  test('chosen columns come in the order given, and the others do not matter', async () => {
    const content = 'when,b,junk,junk,a\n2020-01-01,01,3..5,"1,5",2.5\n2020-01-02,1.0,4,x,3\n';
    const columns = await readColumns(content, { columns: ['a', 'b'], categorical: ['b'] });
    expect(Object.entries(columns)).toEqual([
      ['a', [2.5, 3]],
      ['b', ['01', '1.0']],
    ]);
  });

  test('a single new row has no guessed id', async () => {
    const dataset = await read('note,colour,x\nhello,red,1\n', {
      columns: ['colour', 'x'],
      categorical: ['colour'],
    });
    expect(columnsOf(dataset)).toEqual({ colour: ['red'], x: [1] });
    expect(dataset.data.ids).toBeUndefined();
    expect(await readColumns('red,big\n', { columns: ['V1', 'V2'], categorical: ['V1', 'V2'] })).toEqual({
      V1: ['red'],
      V2: ['big'],
    });
  });

  test('a column that must be numeric is refused if it is text', async () => {
    await expect(read('x,y\na,1\nb,2\n', { numeric: ['x'] })).rejects.toThrow('column "x" has "a"');
  });

  test('an auxiliary column stays, even as the truth or outside the chosen ones', async () => {
    const dataset = await read('x,y,out\n1,2,0\n3,4,1\n', {
      columns: ['x'],
      truth: 'out',
      auxiliary: ['out'],
    });
    expect(columnsOf(dataset)).toEqual({ x: [1, 3], out: [0, 1] });
    expect(dataset.truth).toEqual(['0', '1']);
  });

  test('an unknown column is named, with its likely spelling', async () => {
    await expect(read('x,cell_type\n1,a\n', { labels: 'cell type' })).rejects.toMatchObject({
      code: 'unknown-column',
      message: expect.stringContaining('Did you mean "cell_type"?'),
    });
  });

  test('distances to 12,000 individuals with numeric ids read as a table', async () => {
    const ids = Array.from({ length: 12_000 }, (_, at) => String(at + 1));
    const { data } = await read(`id,${ids}\nnew,${ids.map((id) => `${id}.5`)}\n`, {
      header: true,
      columns: ids,
      numeric: ids,
    });
    expect(data.ids).toEqual(['new']);
    expect(data.columns.at(-1)).toEqual({
      kind: 'numeric',
      name: '12000',
      values: Float64Array.of(12_000.5),
    });
  });

  test('columns can be listed without failing on any', async () => {
    const { size, columns } = await describeColumns(
      bytes('id,x,when,bad,c,none\n1,1,2020-01-01,1,a,\n2,2,2020-01-02,<2,a,\n3,5,2020-01-02,3,b,\n'),
    );
    expect(size).toBe(3);
    expect(columns.map(({ kind, role }) => `${kind} ${role}`)).toEqual([
      'text id',
      'numeric feature',
      'date excluded',
      'mixed excluded',
      'categorical feature',
      'empty excluded',
    ]);
    expect(columns[3].problem).toContain('"<2"');
  });
});

describe('a matrix given as a table', () => {
  test.each([
    '0,1,2\n1,0,3\n2,3,0\n',
    ',a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n',
    'a b 1\na c 2\na d 3\nb c 4\nb d 5\nc d 6\n',
  ])('%j is refused unless it is called a table', async (content) => {
    await expect(read(content)).rejects.toThrow('`input: "distances"`');
    expect((await read(content, { input: 'table' })).data.columns).toHaveLength(3);
  });

  test('correlations and PHYLIP are recognised too', async () => {
    await expect(read('1,.5,.2\n.5,1,.3\n.2,.3,1\n')).rejects.toThrow('`input: "similarities"`');
    await expect(read('3\na 0 1 2\nb 1 0 3\nc 2 3 0\n')).rejects.toThrow('`input: "distances"`');
    await expect(read('4\na\nb 1\nc 10 9\nd 100 99 90\n')).rejects.toThrow('`input: "distances"`');
  });
});

describe('files of few columns', () => {
  test("pandas' numbered header is known by the floats below it", async () => {
    expect(await readColumns('0,1\n0.0,3.0\n5.0,1.0\n')).toEqual({ 0: [0, 5], 1: [3, 1] });
    expect(await readColumns('0\n1\n5\n7\n')).toEqual({ V1: [0, 1, 5, 7] });
  });

  test.each([`0\n${'0.25\n1.75\n'.repeat(10)}`, `0,1,2\n${'0,1,1\n1,0,0\n'.repeat(10)}`])(
    'numbering that is unlike many rows below it needs the flag',
    async (content) => {
      await expect(read(content)).rejects.toThrow('`header: true` or `header: false`');
    },
  );

  test('in one column, "" is a missing cell, and a blank line draws a warning', async () => {
    expect(await readColumns('x\n1\n""\n4\n')).toEqual({ x: [1, null, 4] });
    expect((await read('x\n1\n\n4\n')).warnings).toEqual([expect.stringContaining('line 3: a blank row')]);
  });

  test('a spare column of two new rows is not taken for their ids', async () => {
    expect((await read('x,group\n2,A\n6,B\n', { columns: ['x'] })).data.ids).toBeUndefined();
  });

  test("a table with the name of PReMiuM's sweeps draws a warning", async () => {
    expect((await read('1 1 2\n2 2 1\n', { name: 'run_z.txt' })).warnings[0]).toContain(
      '`input: "allocations"`',
    );
  });
});

test('ids that would exhaust the heap are refused', () => {
  const script = `
    import { readData } from ${JSON.stringify(new URL('../dist/index.js', import.meta.url).href)};
    async function* rows() {
      yield Buffer.from('id,x\\n');
      for (let at = 0; ; at++) yield Buffer.from(Array.from({ length: 1000 }, (_, row) => 'p' + at + '-' + row + ',1\\n').join(''));
    }
    await readData(rows()).catch((error) => console.log(error.message));`;
  const flags = ['--max-old-space-size=32', '--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toContain('heap of 32 MB');
}, 60_000);
