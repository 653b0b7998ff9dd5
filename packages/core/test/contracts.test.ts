import { expect, test } from 'vitest';
import { assess, createModel, defineMethod, predict, toTable } from '../src/index.js';
import { B, failure, field, line, mismatches, reciprocal, straightLine, toy } from './toys.js';

const given = { ...toy, labels: B.labels };
const halves = (size) => Array.from({ length: size }, (_, row) => (row < size / 2 ? 0 : 1));
const partitioned = (parts) => ({
  ...toy,
  k: 2,
  partitioner: {
    name: 'p',
    needs: 'coordinates',
    partition: ({ rows }) => ({ labels: halves(rows) }),
    ...parts,
  },
});
const reducing = (projection) => ({ name: 'r', fit: () => projection });
const axis = (weight) => ({
  axes: ['A'],
  explained: [1],
  terms: [{ column: 'V1', center: 0, weights: [weight] }],
});

test('a scorer may write over what it is handed', async () => {
  const affinities = ({ means, labels }) => {
    labels.fill(0);
    means.values.set(means.values.map((mean) => 1 / mean));
    return means;
  };
  const result = await assess(B.rows, { ...given, scorer: { name: 'in-place', affinities } });
  expect(result.rows).toEqual((await assess(B.rows, given)).rows);
});

test('a definition may create an instance of a class', async () => {
  class Wrapper {
    #inner = reciprocal;
    affinities(input) {
      return this.#inner.affinities(input);
    }
  }
  const scorer = defineMethod({
    kind: 'scorer',
    name: 'wrapper',
    description: '',
    create: () => new Wrapper(),
  })();
  expect((await assess(B.rows, { ...given, scorer })).rows).toEqual((await assess(B.rows, given)).rows);
});

const reversing = (table) => {
  table.columns[0].values.reverse();
  return straightLine.prepare(table);
};

test.each([
  [/dissimilarity "d" changed its input/, { ...given, dissimilarity: { name: 'd', prepare: reversing } }],
  [
    /partitioner "p" changed its input/,
    partitioned({ partition: ({ values }) => ({ labels: values.fill(0) }) }),
  ],
  [/medoid/, partitioned({ partition: () => ({ labels: halves(4), medoids: [0, 4] }) })],
  [/details/, partitioned({ partition: () => ({ labels: halves(4), details: { cost: 1n } }) })],
  [/each of the 40 subsamples/, { ...partitioned({ repeat: async () => [] }), calibrate: 'stability' }],
  [/no valid projection/, { ...given, reduce: reducing(undefined) }],
  [/no valid projection.terms/, { ...given, reduce: reducing(axis(Number.NaN)) }],
])('a method that breaks its contract is named: %s', async (message, options) => {
  await expect(assess(B.rows, options)).rejects.toMatchObject(failure('method-failed', message));
});

test.each([1e-200, 1e200])('scaling takes values of any size, such as %d', async (unit) => {
  const result = await assess(
    B.rows.map(([x]) => [x * unit]),
    { ...given, scale: true, truth: null },
  );
  expect(result.rows[0].silhouette).toBeCloseTo(5 / 6, 12);
});

test('distances whose sums overflow are refused', async () => {
  const distances = { size: 4, between: () => 1e308 };
  await expect(assess(distances, { scorer: reciprocal, labels: B.labels })).rejects.toMatchObject(
    failure('invalid-data', /Change the units/),
  );
});

test('a table with two columns of one name is refused', () => {
  const { size, columns } = toTable(B.rows);
  expect(() => toTable({ size, columns: [...columns, ...columns] })).toThrow(/Two columns are named "V1"/);
});

test('predict refuses an option or a value that it would ignore', async () => {
  const model = createModel(await assess(B.rows, given));
  await expect(predict(model, line(1), { exponent: 2 })).rejects.toMatchObject({ code: 'invalid-option' });
  await expect(predict(model, [[9, 1]])).rejects.toMatchObject(failure('invalid-data', /have 1 value, but/));
});

test("projected new rows keep the model's categories", async () => {
  const options = { ...given, dissimilarity: mismatches, reduce: reducing(axis(1)) };
  const model = createModel(await assess(line(0, 0, 5, 5), options));
  expect(field(await predict(model, line(5, 0)), 'cluster')).toEqual(['B', 'A']);
});

test('a true group that the model never saw may take a cluster that no other has', async () => {
  const model = createModel(await assess(B.rows, { ...given, truth: ['low', null, null, null] }));
  const { summary } = await predict(model, line(6, 7, 0), { truth: ['high', 'high', 'middle'] });
  expect(summary.truth.matches).toEqual(['B', null]);
});
