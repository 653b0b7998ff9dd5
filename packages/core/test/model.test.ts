import { largestGap } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  assess,
  ClustercertError,
  createCatalog,
  createModel,
  fromCondensed,
  loadModel,
  predict,
} from '../src/index.js';
import { B, failure, field, line, mismatches, reciprocal, straightLine, toy } from './toys.js';

const define = (kind, method) => ({ kind, name: method.name, create: () => method });
const methods = [
  define('dissimilarity', straightLine),
  define('dissimilarity', mismatches),
  define('scorer', reciprocal),
];
const catalog = createCatalog([{ name: 'toys', contract: 1, methods }]);
const save = async (rows, options) =>
  JSON.parse(JSON.stringify(createModel(await assess(rows, { ...toy, labels: B.labels, ...options }))));
const saved = async (rows, options) => loadModel(await save(rows, options), catalog);

test("a new row is scored by its mean distances, at the model's exponent and threshold", async () => {
  const result = await predict(await saved(B.rows, { exponent: 2, ambiguousBelow: 0.9 }), line(2, 6));
  // The means are 1.5 and 4, then 5.5 and 1.
  expect(largestGap(field(result, 'certainty'), [16 / 18.25, 30.25 / 31.25])).toBeLessThan(1e-15);
  expect(result.rows).toMatchObject([
    { cluster: 'A', silhouette: 2.5 / 4, ambiguous: true, farness: 1 },
    { cluster: 'B', ambiguous: false, farness: 0 },
  ]);
});

test("columns are matched by name, and scaled by the model's own means and deviations", async () => {
  const model = await saved(
    [0, 1, 5, 7].map((x, row) => ({ x, y: row % 2 ? 100 : -100 })),
    { scale: true },
  );
  const { scores } = await predict(model, [{ other: 'ignored', y: 100, x: 0 }]);
  const toFirst = 200 / Math.sqrt(40_000 / 3);
  expect(scores.means.values[0]).toBeCloseTo((toFirst + 1 / Math.sqrt(32.75 / 3)) / 2, 14);
  await expect(predict(model, [{ x: 1 }])).rejects.toMatchObject(failure('unknown-column', /lack "y"/));
  await expect(predict(model, [{ x: 1, y: 'high' }])).rejects.toMatchObject(
    failure('invalid-data', /"y".*"high"/),
  );
});

test('levels are matched by name, and an unseen one is refused unless allowed', async () => {
  const model = await saved(line('red', 'red', 'red', 'blue'), { dissimilarity: mismatches });
  expect([...(await predict(model, line('blue', 'red'))).scores.means.values]).toEqual([1, 0.5, 0, 0.5]);
  await expect(predict(model, line('red', 'Blue'))).rejects.toMatchObject(
    failure('unseen-level', /Row "2" has "Blue".*`allowUnseen: true`/),
  );
  expect([...(await predict(model, line('Blue'), { allowUnseen: true })).scores.means.values]).toEqual([
    1, 1,
  ]);
});

test('blanks in new rows are treated as the model treated its own', async () => {
  const level = await saved(line('red', 'red', null, null), { dissimilarity: mismatches, missing: 'level' });
  expect(field(await predict(level, line(null)), 'cluster')).toEqual(['B']);
  expect(field(await predict(await saved(B.rows, { missing: 'skip' }), line(null, 6)), 'cluster')).toEqual([
    null,
    'B',
  ]);
  await expect(predict(await saved(B.rows), line(null, 6))).rejects.toMatchObject({ code: 'missing-values' });
});

test('a model made from a matrix takes new-by-old distances, by id or by position', async () => {
  const distances = { ...fromCondensed(4, Float64Array.of(1, 5, 7, 4, 6, 2)), ids: ['w', 'x', 'y', 'z'] };
  const model = await saved(distances, { dissimilarity: undefined });
  const expected = (await predict(await saved(B.rows), line(2))).rows;
  expect((await predict(model, [[2, 1, 3, 5]])).rows).toEqual(expected);
  expect((await predict(model, [{ z: 5, y: 3, x: 1, w: 2 }])).rows).toEqual(expected);
  await expect(predict(model, [[2, 1, 3]])).rejects.toThrow(/4 rows.*3 values/);
  await expect(predict(model, [[2, 1, 3, -5]])).rejects.toThrow(/negative/);
});

test('true groups keep the clusters that the model gave them', async () => {
  const model = await saved(B.rows, { truth: ['x', 'x', 'y', 'y'] });
  expect((await predict(model, line(0, 7), { truth: ['y', 'x'] })).summary.truth.misclassified).toBe(2);
});

test('a dissimilarity that depends on the other rows must say how to extend', async () => {
  const prepare = ({ size, columns: [{ values }] }) => ({
    size,
    between: (i, j) => Math.abs(values[i] - values[j]) / Math.max(...values),
  });
  const model = createModel(
    await assess(B.rows, { ...toy, dissimilarity: { name: 'ranged', prepare }, labels: B.labels }),
  );
  await expect(predict(model, line(70))).rejects.toThrow(/needs an extend function/);
});

test('a model of a later version, or of a method that is not available, is refused', async () => {
  const json = await save(B.rows);
  expect(() => loadModel({ ...json, formatVersion: 2 }, catalog)).toThrow(/Upgrade/);
  const method = { ...json.method, scorer: { name: 'theirs', plugin: './evil.js' } };
  expect(() => loadModel({ ...json, method }, catalog)).toThrow(/load that with `plugin`/);
});

test('a damaged model gives a result or our own error', async () => {
  const json = await save(B.rows, { scale: true, truth: B.labels });
  const paths = (value) =>
    typeof value === 'object' && value
      ? Object.keys(value).flatMap((key) => [[key], ...paths(value[key]).map((path) => [key, ...path])])
      : [];
  const junk = fc.constantFrom(null, undefined, -7, 0.5, 1e9, 'x', [], {}, [[]]);
  const property = fc.asyncProperty(fc.constantFrom(...paths(json)), junk, async (path, value) => {
    const copy = structuredClone(json);
    path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
    const outcome = await (async () => predict(loadModel(copy, catalog), line(2), { truth: ['A'] }))().catch(
      (error) => error,
    );
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(ClustercertError);
    else expect(outcome.rows[0].certainty).toBeGreaterThanOrEqual(0.5);
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});
