import { expect, test } from 'vitest';
import { readData, readLabels } from '../../src/index.js';
import { columnsOf } from '../files.js';
import { counting, readStored, refusal, stored } from './stored.js';

test.each(['uncompressed', 'snappy', 'gzip', 'zstd', 'brotli', 'lz4', 'version2'])(
  'every type is read from %s.parquet',
  async (name) => {
    const dataset = await readData(new Blob([stored(`parquet/${name}.parquet`)]), {
      exclude: ['tags', 'day'],
    });
    expect(dataset.data.ids[0]).toBe('9007199254740993');
    expect(columnsOf(dataset)).toEqual({
      x: [1.5, null, 1.234, 4],
      small: [0.25, null, -1, 2],
      count: [4e9, 0, 7, 7],
      price: [1.1, -2.25, null, 0],
      wide: [-12345678901.5, 0.0001, 3, 4],
      flag: ['true', 'false', null, 'true'],
      colour: ['red', null, 'blué', 'red'],
      vector_1: [1, null, 3, 5],
      vector_2: [2, null, null, 6.5],
      'place.town': ['A', null, 'B', 'A'],
      'place.floor': [1, null, null, 3],
    });
  },
);

test('row groups follow one another', async () => {
  const { y, pair_2 } = columnsOf(await readStored('parquet/groups.parquet'));
  expect(y).toEqual(Array.from({ length: 5000 }, (_, row) => row % 3 || null));
  expect(pair_2).toEqual(Array.from({ length: 5000 }, (_, row) => row % 7));
});

test('a column that is not needed is not read', async () => {
  const [some, all] = [0, 1].map(() => counting(stored('parquet/groups.parquet')));
  await readData(some, { id: false, columns: ['x'] });
  await readData(all);
  expect(some.count).toBeLessThan(all.count - 500);
});

test("pandas' index gives the ids, and its categoricals stay categories", async () => {
  const dataset = await readStored('parquet/pandas.parquet');
  expect([dataset.data.ids, columnsOf(dataset)]).toEqual([
    ['7', '3', '5'],
    { x: [1.5, 2.5, 4], grade: ['10', '20', '10'] },
  ]);
  expect((await readStored('parquet/range.parquet')).data.ids).toEqual(['10', '12', '14']);
  const options = { size: 3, ids: ['3', '5', '7'], column: 'grade' };
  expect((await readLabels(stored('parquet/pandas.parquet'), options)).labels).toEqual(['20', '10', '10']);
});

test('lists of different lengths are refused unless they are excluded', async () => {
  await expect(readStored('parquet/ragged.parquet')).rejects.toThrow('"ragged"');
  expect(columnsOf(await readStored('parquet/ragged.parquet', { exclude: ['ragged'] }))).toEqual({
    x: [1, 2, 4],
  });
});

test('a table over the memory limit is refused by its declared shape', async () => {
  await expect(readStored('parquet/groups.parquet', { maxMemory: 1e-4 })).rejects.toMatchObject(
    refusal('too-large', '5,000 rows by'),
  );
});

test('a header that starts with the gene PAR1 is text', async () => {
  expect(columnsOf(await readData(Buffer.from('PAR1\tB\n1\t2\n3\t5\n')))).toEqual({
    PAR1: [1, 3],
    B: [2, 5],
  });
});
