import { assess, createModel, predict } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';
import { expect, test } from 'vitest';
import { diagnosePrediction } from '../src/index.js';
import { type Columns, column, group, measured, put, toRecords } from './tables.js';

const options = { dissimilarity: euclidean(), labels: group, scorer: silhouette() };
const model = createModel(await assess(toRecords(measured), options));

async function codes(columns: Columns): Promise<string[]> {
  const rows = toRecords(columns);
  return diagnosePrediction(await predict(model, rows), rows).map(
    ({ code, columns }) => `${code} ${columns}`,
  );
}

test("rows like the model's draw nothing, whatever their unused columns hold", async () => {
  expect(
    await codes({
      ...measured,
      spare: put(
        column((row) => row % 4),
        999,
        0,
      ),
    }),
  ).toEqual([]);
});

test('rows in other units are mostly outliers, and the column is named', async () => {
  expect(await codes({ ...measured, u: measured.u.map((value) => Number(value) * 10) })).toEqual([
    'mostly-outliers u',
  ]);
});

test('a code for missing is found in new rows too', async () => {
  expect(await codes({ ...measured, u: put(measured.u, -99, 0) })).toEqual(['missing-code u']);
});
