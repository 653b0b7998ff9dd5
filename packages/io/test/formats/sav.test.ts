import { expect, test } from 'vitest';
import { readData, readLabels } from '../../src/index.js';
import { columnsOf } from '../files.js';
import { readStored, stored } from './stored.js';

const PLAIN = 'haven/plain.sav';

test.each(['plain.sav', 'bytecode.sav', 'zlib.zsav'])(
  '%s is read with its value labels and missing values',
  async (name) => {
    expect(columnsOf(await readStored(`haven/${name}`, { categorical: ['remark', 'seen'] }))).toEqual({
      household_income_é: [1250.5, -3, null, 1e6],
      age: [34, null, 51, 28],
      region: ['Nord', 'Süd', null, 'Nord'],
      often: [3, 1, 2, 3],
      trust: [0, 4, 10, null],
      party: ['Red', 'Blue', null, 'Green'],
      pain: [1, 2, 3, 1],
      sex: ['Female', 'Male', null, 'Female'],
      job: ['Own business', 'employed', null, 'employed'],
      remark: [`${'é'.repeat(300)}end`, 'short', null, 'short'],
      seen: ['2020-02-29', '1970-01-01', null, '1999-12-31'],
    });
  },
);

test('a fully labelled scale draws a warning, and `ordered` makes it ranks', async () => {
  expect((await readStored(PLAIN, { columns: ['party'] })).warnings.join()).toContain(
    '["Red","Green","Blue"]',
  );
  const ranked = await readStored(PLAIN, { columns: ['party'], ordered: ['Blue', 'Green', 'Red'] });
  expect(columnsOf(ranked)).toEqual({ party: [3, 1, null, 2] });
});

test('labels are the value labels, even of an ordinal variable', async () => {
  const often = ['Often', 'Never', 'Sometimes', 'Often'];
  expect((await readStored(PLAIN, { columns: ['age'], labels: 'often' })).labels).toEqual(often);
  expect(
    (await readLabels(stored(PLAIN), { size: 4, ids: ['p1', 'p2', 'p3', 'p4'], column: 'often' })).labels,
  ).toEqual(often);
});

test('a variable that must be numeric, as for a model, gives its codes', async () => {
  expect(columnsOf(await readStored(PLAIN, { columns: ['party'], numeric: ['party'] }))).toEqual({
    party: [1, 3, null, 2],
  });
});

test('the encoding can be overridden', async () => {
  expect(columnsOf(await readStored(PLAIN, { columns: ['region'], encoding: 'latin1' })).region[1]).toBe(
    'SÃ¼d',
  );
});

test("the header's weight variable is no feature, and draws a warning", async () => {
  const content = stored(PLAIN);
  content.writeInt32LE(3, 76);
  const dataset = await readData(content, { exclude: ['remark', 'seen'] });
  expect(columnsOf(dataset)).not.toHaveProperty('age');
  expect(dataset.warnings.join()).toContain('weighted by "age"');
});

test('cases run on across blocks of zlib', async () => {
  const { x } = columnsOf(await readStored('haven/blocks.zsav', { columns: ['x'] }));
  expect([x.length, x.every((value, row) => value === (row % 7) + 0.5)]).toEqual([300_000, true]);
}, 30_000);
