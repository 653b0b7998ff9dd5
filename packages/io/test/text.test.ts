import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { dataPath, records } from '@clustercert/fixtures';
import { describe, expect, test } from 'vitest';
import { readData } from '../src/index.js';
import { bytes, columnsOf, inPieces, read, readColumns, workbook } from './files.js';

const CLEAN =
  'name,größe,weight,site\nZoë,1.5,10,north\nAl,2.25,NA,south\nBo,-3,1e+05,north\nCy,4,40,south\n';
const COLUMNS = {
  größe: [1.5, 2.25, -3, 4],
  weight: [10, null, 1e5, 40],
  site: ['north', 'south', 'north', 'south'],
};
const utf16 = (text) => Buffer.from(text, 'utf16le');
const continental = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const cells = CLEAN.trim()
  .split('\n')
  .map((line) => line.split(',').map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))));

const SAVED = {
  'as it is': CLEAN,
  'with no final line break': CLEAN.trim(),
  'with a byte-order mark': `\ufeff${CLEAN}`,
  'as UTF-16': utf16(`\ufeff${CLEAN}`),
  'as big-endian UTF-16': utf16(`\ufeff${CLEAN}`).swap16(),
  'as UTF-16 with no mark': utf16(CLEAN),
  'as Windows-1252 with semicolons and decimal commas': Buffer.from(continental, 'latin1'),
  'with quoted decimal commas': continental.replace(/\d,\d+/g, '"$&"').replaceAll(';', ','),
  'with spaces and decimal commas': continental.replaceAll(';', ' '),
  "with Excel's sep line": `sep=;\n${continental}`,
  'with CRLF': CLEAN.replaceAll('\n', '\r\n'),
  'with bare CR': CLEAN.replaceAll('\n', '\r'),
  'with tabs': CLEAN.replaceAll(',', '\t'),
  'with bars': CLEAN.replaceAll(',', '|'),
  'with runs of spaces': CLEAN.replaceAll(',', '   ').replaceAll('\n', ' \n  '),
  'with stray spaces': CLEAN.replaceAll(',', ' , '),
  'with every cell quoted': CLEAN.replace(/[^,\n]+/g, '"$&"'),
  'with a delimiter ending each line': CLEAN.replaceAll('\n', ',\n'),
  'with a delimiter ending each line of data': CLEAN.replace(/(th)\n/g, '$1,\n'),
  'with blank rows': `\n${CLEAN.replaceAll('\n', '\n\n,,,\n')}`,
  'under a title': `Survey of 2020\n\n${CLEAN}`,
  'under a title with a comma': `Survey, second wave\n${CLEAN}`,
  'under a padded title and notes': `Survey,,,\nExported by,Ann,,\n,,,\n${CLEAN}`,
  'under comments': `# made by a script, v2\n# seed 1\n${CLEAN}`,
  'with a true minus sign': CLEAN.replace('-3', '−3'),
  gzipped: gzipSync(CLEAN),
  'gzipped in two members': Buffer.concat([gzipSync(CLEAN.slice(0, 40)), gzipSync(CLEAN.slice(40))]),
  'as a workbook': workbook({ data: cells }),
  'as a workbook with a title and a margin': workbook({
    data: [[null, 'Survey'], [], ...cells.map((row) => [null, ...row])],
  }),
};

describe.each(Object.entries(SAVED))('a table saved %s', (_, content) => {
  test.each([1, 7, 1e6])('reads as the clean one, in chunks of %d bytes', async (size) => {
    const dataset = await readData(inPieces(content, size));
    expect(columnsOf(dataset)).toEqual(COLUMNS);
    expect(dataset.data.ids).toEqual(['Zoë', 'Al', 'Bo', 'Cy']);
    expect(dataset.warnings).toEqual([]);
  });
});

test.each([
  ['penguins.csv', 'species'],
  ['votes.csv', 'party'],
  ['iris.csv', 'species'],
])('%s reads as it stands, with nothing to remark on', async (name, labels) => {
  const dataset = await read(readFileSync(dataPath(name)), { labels });
  const expected = records(name);
  const features = Object.keys(expected[0]).filter((column) => column !== labels);
  expect(columnsOf(dataset)).toEqual(
    Object.fromEntries(features.map((column) => [column, expected.map((row) => row[column])])),
  );
  expect(dataset).toMatchObject({ labels: expected.map((row) => row[labels]), decisions: [], warnings: [] });
});

test('the summary says what was guessed', async () => {
  const { decisions } = await read(Buffer.from(`Survey\n${continental}`, 'latin1'));
  expect(decisions).toEqual([
    'text read as Windows-1252',
    'cells separated by semicolons',
    '1 line above the table skipped',
    'decimal commas',
    'ids from column "name"',
  ]);
});

describe('encodings', () => {
  test('Windows-1252 keeps its euro sign, however late it comes', async () => {
    const content = Buffer.from(`x,unit\n${'1.5,a\n'.repeat(100_000)}2,\x80\n`, 'latin1');
    expect((await read(content)).data.columns[1].levels).toEqual(['a', '€']);
  });

  test('UTF-8 characters survive being split between chunks', async () => {
    const content = `x,c\n${'1.5,é€😀\n'.repeat(100)}`;
    for (const size of [1, 2, 3, 5])
      expect((await readData(inPieces(content, size))).data.columns[1].levels).toEqual(['é€😀']);
  });

  test('another code page can be named', async () => {
    expect(await readColumns(Buffer.from('\xb3,y\n1,2\n', 'latin1'), { encoding: 'windows-1250' })).toEqual({
      ł: [1],
      y: [2],
    });
  });

  test('mixed encodings and unknown names are refused', async () => {
    await expect(read(Buffer.concat([bytes('é,y\n1,2\n'), Buffer.from([0xe9, 10])]))).rejects.toThrow(
      '`encoding',
    );
    await expect(read(Buffer.concat([Buffer.from([0xe9]), bytes(',ö,ü\n1,2,3\n')]))).rejects.toThrow(
      '`encoding',
    );
    await expect(read(CLEAN, { encoding: 'ebcdic' })).rejects.toMatchObject({ code: 'invalid-option' });
  });
});

describe('quotes', () => {
  test('they may hold delimiters, quotes and line breaks', async () => {
    const dataset = await read('id,x\n"a,b",1\n"say ""hi""",2\n"two\nlines",3\n5" pipe,4\n');
    expect(dataset.data.ids).toEqual(['a,b', 'say "hi"', 'two\nlines', '5" pipe']);
  });

  test('line numbers count the breaks inside them', async () => {
    await expect(read('id,x\n"a\nb",1\nc,2\nd,3..5\n')).rejects.toThrow('line 5');
  });

  test('one that never closes is an error naming its line', async () => {
    await expect(read('id,x\na,1\n"b,2\nc,3\n')).rejects.toThrow('line 3: a quote opens and never closes');
  });
});

describe('exports from R, pandas, NumPy and QIIME', () => {
  const expected = { x: [1e5, 2.5], y: [3, 4] };
  test.each([
    ['write.csv', '"","x","y"\n"7",1e+05,3\n"9",2.5,4\n', ['7', '9']],
    ['write.csv2', '"";"x";"y"\n"a";1e+05;3\n"b";2,5;4\n', ['a', 'b']],
    ['write.table', '"x" "y"\n"a \\"b\\"" 1e+05 3\n"c d" 2.5 4\n', ['a "b"', 'c d']],
    [
      'write.table with tabs and quotes',
      '"x"\t"y"\n"a \\"b\\""\t1e+05\t3\n"5\\""\t2.5\t4\n',
      ['a "b"', '5"'],
    ],
    ['write.table with tabs', 'x\ty\n1\t1e+05\t3\n2\t2.5\t4\n', ['1', '2']],
    ['to_csv', ',x,y\n0,100000.0,3\n1,2.5,4\n', ['0', '1']],
    ['to_csv twice over', ',Unnamed: 0,x,y\n0,0,100000.0,3\n1,1,2.5,4\n', ['0', '1']],
    ['to_csv beside names', ',who,x,y\n0,a,100000.0,3\n1,b,2.5,4\n', ['a', 'b']],
    ['savetxt', '# x y\n1.000000000000000000e+05 3\n2.500000000000000000e+00 4\n', undefined],
    ['savetxt with commas', '# x,y\n1e5,3\n2.5,4\n', undefined],
    [
      'a QIIME table',
      '# From a biom file\n#SampleID\tx\ty\n#q2:types\tnumeric\tnumeric\n01\t1e5\t3\n02\t2.5\t4\n',
      ['01', '02'],
    ],
  ])('%s', async (_, content, ids) => {
    const dataset = await read(content);
    expect(columnsOf(dataset)).toEqual(expected);
    expect(dataset.data.ids).toEqual(ids);
  });

  test('write.table with one column', async () => {
    expect(await readColumns('"x"\n"1" 5\n"2" 6\n"3" 8\n')).toEqual({ x: [5, 6, 8] });
  });

  test("pandas' numbered columns are a header", async () => {
    expect(await readColumns(',0,1\n0,5,6\n1,7,9\n')).toEqual({ 0: [5, 7], 1: [6, 9] });
    expect(await readColumns('0,1,2\n0.5,0.1,0.2\n0.7,0.9,0.3\n')).toEqual({
      0: [0.5, 0.7],
      1: [0.1, 0.9],
      2: [0.2, 0.3],
    });
  });
});

describe('sources', () => {
  test('a web stream, or a function that opens one, is read', async () => {
    const stream = () => new Blob([CLEAN]).stream();
    expect(columnsOf(await readData(stream()))).toEqual(COLUMNS);
    expect(columnsOf(await readData(stream))).toEqual(COLUMNS);
    await expect(readData(CLEAN)).rejects.toThrow('TextEncoder');
  });

  test('progress counts bytes, and a signal stops the reading and closes the source', async () => {
    const controller = new AbortController();
    const seen = [];
    const closed = new Promise((resolve) => {
      async function* endless() {
        try {
          for (;;) yield bytes('1.5,2.5\n'.repeat(1000));
        } finally {
          resolve(true);
        }
      }
      const onProgress = (progress) => seen.push(progress) === 20 && controller.abort();
      readData(endless(), { size: 1e9, signal: controller.signal, onProgress }).catch((error) =>
        seen.push(error.code),
      );
    });
    await closed;
    await expect.poll(() => seen.at(-1)).toBe('aborted');
    expect(seen[1]).toEqual({ stage: 'Reading', done: 16_000, total: 1e9 });
  });

  test.each([
    ['an empty file', '', 'no rows'],
    ['a header alone', 'x,y\n', 'a header but no data'],
    ['an .xls workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls'],
    ['a web page', '<!DOCTYPE html><html>', 'a web page'],
    ['a cut gzip file', gzipSync(CLEAN).subarray(0, -9), 'cut short'],
  ])('%s is refused by name', async (_, content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});
