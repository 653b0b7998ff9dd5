import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { dataPath } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { describeColumns, readData, readLabels } from '../../src/index.js';
import { columnsOf, inPieces } from '../files.js';
import { counting, readStored, refusal, stored } from './stored.js';

const FULL = 'h5ad/full.h5ad';
const PCA = { PC1: [0.5, 1.5, 2.5, 3.5], PC2: [-1, -2, -3, -4] };

test('X_pca is the default, with ids from obs and the UMAP as the embedding', async () => {
  const dataset = await readStored(FULL);
  expect([columnsOf(dataset), dataset.data.ids]).toEqual([PCA, ['c1', 'c2', 'c3', 'cé']]);
  expect(dataset.embedding).toEqual({
    name: 'UMAP',
    x: Float64Array.of(10, 11, 12, 13),
    y: Float64Array.of(20, 21, 22, 23),
  });
});

test.each(['full', 'csr', '0.6', '0.7'])('X and a categorical column are read from %s.h5ad', async (name) => {
  const dataset = await readStored(`h5ad/${name}.h5ad`, { matrix: 'X', labels: 'type' });
  expect(columnsOf(dataset)).toEqual({ CD4: [1, 0, 3, 0], CD8: [0, 0, 4.5, 5], 'CD4-1': [2, 0, 0, 6] });
  expect(dataset.labels).toEqual(['T', 'NA', null, 'B']);
});

test('the old layout has its obsm in one dataset', async () => {
  expect(columnsOf(await readStored('h5ad/0.6.h5ad'))).toEqual(PCA);
});

test.each([
  ['counts', 'CD8', [0, 0, 8, 10]],
  ['layers/spliced', 'CD8', [0, 0, 13.5, 15]],
  ['raw', 'B', [1, 1, 5.5, 6]],
  ['X_half', 'half_1', PCA.PC1],
])('the matrix %s can be chosen', async (matrix, name, values) => {
  expect(columnsOf(await readStored(FULL, { matrix, columns: [name] }))).toEqual({ [name]: values });
});

test('columns of obs keep their types and masks, and are features when named', async () => {
  expect(columnsOf(await readStored(FULL, { columns: ['age', 'treated', 'leiden'] }))).toEqual({
    age: [30, null, 50, 60],
    treated: ['True', null, 'False', 'True'],
    leiden: ['0', '1', '1', '0'],
  });
  expect((await describeColumns(stored(FULL))).columns).toContainEqual({
    name: 'age',
    kind: 'numeric',
    role: 'excluded',
  });
});

test('a file of labels is joined by its index', async () => {
  const options = { size: 4, ids: ['cé', 'c3', 'c2', 'c1'], column: 'leiden' };
  expect((await readLabels(stored(FULL), options)).labels).toEqual(['0', '1', '1', '0']);
  expect((await readLabels(stored(FULL), { ...options, column: 'note' })).labels).toEqual([
    'z',
    'y',
    'x',
    'w',
  ]);
});

test('obsp gives distances, unless it is a graph of neighbours', async () => {
  const { data } = await readStored(FULL, { input: 'distances', matrix: 'exact' });
  expect([...data.condensed]).toEqual([0, 2, 3, 2, 3, 4]);
  await expect(readStored(FULL, { input: 'distances', matrix: 'distances' })).rejects.toThrow(
    'nearest neighbours',
  );
});

test('a Blob, a stream and gzip give the same table', async () => {
  const content = stored(FULL);
  for (const source of [new Blob([content]), inPieces(content, 999), gzipSync(content)])
    expect(columnsOf(await readData(source))).toEqual(PCA);
});

test('X is not read when X_pca is chosen', async () => {
  const [components, genes] = [0, 1].map(() => counting(readFileSync(dataPath('cells.h5ad'))));
  await readData(components);
  await readData(genes, { matrix: 'X' });
  expect(components.count).toBeLessThan(genes.count - 5000);
});

test.each([
  [FULL, { matrix: 'none' }, 'invalid-option', '"X_pca"'],
  ['h5ad/lzf.h5ad', {}, 'invalid-data', '"lzf"'],
  ['h5ad/huge.h5ad', {}, 'too-large', '16 GB'],
  ['h5ad/hollow.h5ad', {}, 'too-large', '1,000 cells for each byte'],
  ['mtx/dense.mtx', { matrix: 'X' }, 'invalid-option', 'not an .h5ad'],
])('%s with %j is refused', async (path, options, code, words) => {
  await expect(readStored(path, options)).rejects.toMatchObject(refusal(code, words));
});

test('a global heap with an object of no size is refused, where HDF5 would loop', async () => {
  const content = stored(FULL);
  const heap = content.indexOf('GCOL');
  await expect(readData(content.fill(0, heap + 16, heap + 32))).rejects.toThrow('damaged');
});

test('a description lists the matrices by names that choose them', async () => {
  const { matrices = [] } = await describeColumns(stored(FULL));
  expect(matrices).toEqual(expect.arrayContaining(['X', 'raw', 'X_pca', 'X_umap', 'counts']));
  for (const matrix of matrices) expect((await describeColumns(stored(FULL), { matrix })).size).toBe(4);
});

test('a data frame of numbers in obsm is a matrix with its own names, and one of text is refused', async () => {
  const dataset = await readStored('h5ad/frames.h5ad', { matrix: 'proteins' });
  expect(columnsOf(dataset)).toEqual({ CD3: [1.5, null, 3, 4], CD19: [5, 6, 7, 8] });
  await expect(readStored('h5ad/frames.h5ad', { matrix: 'notes' })).rejects.toThrow(
    'not as a matrix of numbers',
  );
});
