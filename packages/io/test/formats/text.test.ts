import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readData } from '../../src/index.js';
import { openFile } from '../../src/node/index.js';
import { bytes, columnsOf, read, readColumns } from '../files.js';
import { readStored, refusal } from './stored.js';

describe('ARFF', () => {
  const HEADER = `${'% notes\n'.repeat(9000)}@RELATION r\n@attribute 'a b' REAL\n@attribute c {1,'x, y',NA}\n@attribute class {p,q}\n@data\n`;

  test('dense and sparse rows are read, and the class is no feature', async () => {
    expect(await readColumns(`${HEADER}1.234,'x, y',p % remark\n?,NA,q,{1}\n{0 2, 2 q}\n{1 ?}`)).toEqual({
      'a b': [1.234, null, 2, 0],
      c: ['x, y', 'NA', '1', null],
    });
  });

  test.each([
    ['1,z,p', 'not among the values'],
    ['1,1', 'has 2 values'],
    ['{3 1}', 'from 0 to 2'],
    ["1,'x", 'not closed'],
    ['1,1,p,{2}', 'weight'],
  ])('the row %s is refused', (row, words) => expect(read(HEADER + row)).rejects.toThrow(words));
});

describe('Matrix Market', () => {
  const BANNER = '%%MatrixMarket matrix coordinate integer general\n';
  const MATRIX = `${BANNER}2 3 3\n1 1 5\n2 3 7\n1 2 1\n`;
  const X = { V1: [1, 0, 3, 0], V2: [0, 0, 4.5, 5], V3: [2, 0, 0, 6] };

  test.each([
    ['sparse', X],
    ['dense', X],
    ['pattern', { V1: [1, 0, 1, 0], V2: [0, 0, 1, 1], V3: [1, 0, 0, 1] }],
    ['skew', { V1: [0, -1, 2], V2: [1, 0, -3], V3: [-2, 3, 0] }],
  ])("SciPy's %s matrix is read", async (name, columns) => {
    expect(columnsOf(await readStored(`mtx/${name}.mtx`))).toEqual(columns);
  });

  test.each(['distances', 'distances-sparse', 'distances-upper'])('%s.mtx gives distances', async (name) => {
    const { data } = await readStored(`mtx/${name}.mtx`, { input: 'distances' });
    expect([...data.condensed]).toEqual([0, 2, 3, 2, 3, 4]);
  });

  test('`transpose` makes each column an individual', async () => {
    expect(await readColumns(MATRIX, { transpose: true })).toEqual({ V1: [5, 1, 0], V2: [0, 0, 7] });
  });

  test.each([false, true])('a 10x folder has a row for each cell, with transpose %s', async (transpose) => {
    const folder = await mkdtemp(join(tmpdir(), 'clustercert-io-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    await writeFile(join(folder, 'matrix.mtx.gz'), gzipSync(MATRIX));
    await writeFile(join(folder, 'barcodes.tsv.gz'), gzipSync('AA-1\nAC-1\nAG-1\n'));
    await writeFile(join(folder, 'genes.tsv'), 'E1\tCD4\nE2\tCD4\n');
    const dataset = await readData((await openFile(folder)).source, { transpose });
    expect([dataset.data.ids, columnsOf(dataset)]).toEqual([
      ['AA-1', 'AC-1', 'AG-1'],
      { CD4: [5, 1, 0], 'CD4-1': [0, 0, 7] },
    ]);
  });

  test("a folder stands for one sample's matrix, but not for several", async () => {
    const folder = await mkdtemp(join(tmpdir(), 'clustercert-io-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    await writeFile(join(folder, 'GSM1_matrix.mtx'), MATRIX);
    expect((await openFile(folder)).name).toBe(join(folder, 'GSM1_matrix.mtx'));
    await writeFile(join(folder, 'GSM2_matrix.mtx'), MATRIX);
    await expect(openFile(folder)).rejects.toThrow('it is a folder');
  });

  test('barcodes that do not fit are refused', async () => {
    const companion = (name) => (name === 's1_barcodes.tsv' ? bytes('AA-1\n') : undefined);
    await expect(read(MATRIX, { name: 's1_matrix.mtx', companion })).rejects.toThrow('has 1 line');
  });

  test.each([
    ['2 2 2\n1 1 1', 'invalid-data', 'but there are 1'],
    ['2 2 1\n3 1 1', 'invalid-data', 'outside'],
    ['10000001 2 1\n1 1 1', 'too-large', '10,000,000 rows'],
    ['90000 90000 1\n1 1 1', 'too-large', '64.8 GB'],
    ['9000 9000 1\n1 1 1', 'too-large', 'for each byte'],
  ])('%j is refused', (body, code, words) =>
    expect(read(BANNER + body)).rejects.toMatchObject(refusal(code, words)),
  );
});

test.each([
  ['haven/other.dta', 'read_dta'],
  ['haven/other-12.dta', 'read_dta'],
  ['haven/other.rds', 'readRDS'],
  ['haven/other.RData', 'load('],
  ['haven/other.sas7bdat', 'read_sas'],
  ['haven/other.xpt', 'read_xpt'],
  ['h5ad/other.loom', 'read_loom'],
  ['h5ad/other.biom', 'biom convert'],
  ['h5ad/other.h5', 'read_10x_h5'],
])('%s is refused with a command that converts it', (path, words) =>
  expect(readStored(path)).rejects.toThrow(words),
);

test('BIOM in JSON is refused with a command that converts it', () =>
  expect(read('{"id": null, "format": "Biological Observation Matrix 1.0.0"}')).rejects.toThrow(
    'biom convert',
  ));

test.each([
  ['<stata_dta>', 'wave 2/adults.dta', 'read_dta("wave 2/adults.dta")), "converted.csv")'],
  ['BZh91AY\0', 'my table.csv.bz2', 'bzip2 -dc "my table.csv.bz2" > unpacked'],
  ['<stata_dta>', "it's $5.dta", 'read_dta("data.dta")'],
  ['<stata_dta>', 'converted.csv', 'read_dta("data.dta")'],
])('the command that converts %s names the file %s only if that is safe', async (start, name, command) => {
  await expect(read(start, { name })).rejects.toThrow(command);
});
