import { createContext } from '@clustercert/core';
import { records } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
// Workers load the built package.
import { kmeans } from '../dist/index.js';
import { column, context, digits, matrixOf, R, uniformPoints, wholeRows, withWarnings } from './cases.js';

const POINTS = {
  iris: records('iris.csv', ['species']),
  penguins: records('penguins.csv', ['species', 'island', 'sex', 'year']).filter((row) => row.body_mass_g),
};

const pointsOf = (name) => matrixOf(POINTS[name].map(Object.values));

test.each(Object.keys(POINTS))('reaches the best partitions that R finds for %s', async (name) => {
  for (const { k, cost, labels } of R.kmeans[name]) {
    const fit = await kmeans({ starts: 50 }).partition(pointsOf(name), k, context);
    expect(digits(fit.labels)).toBe(labels);
    expect(fit.details.cost / cost).toBeCloseTo(1, 12);
    expect(fit.details.converged).toBe(true);
  }
});

test("the default starts find R's three clusters of iris", async () => {
  expect(digits((await kmeans().partition(pointsOf('iris'), 3, context)).labels)).toBe(
    R.kmeans.iris[1].labels,
  );
});

test('50, 50, 50, 60, 70 bears three clusters, and not four', async () => {
  const points = column(50, 50, 50, 60, 70);
  const { labels, details } = await kmeans().partition(points, 3, context);
  expect([digits(labels), details.cost]).toEqual(['11123', 0]);
  await expect(kmeans().partition(points, 4, context)).rejects.toMatchObject({
    code: 'invalid-k',
    message: 'k is 4, but the data has 3 distinct rows. Choose `k` from 2 to 3.',
  });
});

test('at tolerance 0, no cluster is empty and every row is nearest to the mean of its own', async () => {
  const property = fc.asyncProperty(wholeRows(6), fc.integer({ min: 2, max: 5 }), async (rows, k) => {
    fc.pre(new Set(rows.map(String)).size >= k);
    const { labels, details } = await kmeans({ starts: 1, tolerance: 0 }).partition(
      matrixOf(rows),
      k,
      context,
    );
    const means = Array.from({ length: k }, (_, cluster) => {
      const members = rows.filter((_, row) => labels[row] === cluster);
      return rows[0].map((_, at) => members.reduce((sum, row) => sum + row[at], 0) / members.length);
    });
    const least = (row) =>
      Math.min(...means.map((mean) => Math.hypot(...mean.map((x, at) => x - row[at])) ** 2));
    expect(details.cost).toBeCloseTo(
      rows.reduce((sum, row) => sum + least(row), 0),
      9,
    );
  });
  await fc.assert(property, { seed: 1 });
});

test('a run follows its seed, and more starts lower the cost', async () => {
  const run = (seed, starts) =>
    kmeans({ starts }).partition(uniformPoints(300, 4), 9, createContext({ seed }));
  expect(await run(1, 1)).toEqual(await run(1, 1));
  expect((await run(2, 1)).labels).not.toEqual((await run(1, 1)).labels);
  expect((await run(1, 20)).details.cost).toBeLessThan((await run(1, 1)).details.cost);
});

test('neither an offset of 1e9 nor tiny units change the run', async () => {
  const points = uniformPoints(300, 4);
  const run = (change) => {
    const values = points.values.map((value) => change(Math.round(value * 1024) / 1024));
    return kmeans().partition({ ...points, values }, 6, context);
  };
  const plain = await run((value) => value);
  expect(await run((value) => value + 1e9)).toEqual(plain);
  expect((await run((value) => value * 2 ** -60)).labels).toEqual(plain.labels);
});

test('a loose tolerance stops sooner, and running out of iterations brings a warning', async () => {
  const [listening, warnings] = withWarnings();
  const run = async (options) =>
    (await kmeans({ starts: 1, ...options }).partition(uniformPoints(500, 4), 6, listening)).details;
  expect((await run({ tolerance: 0.1 })).iterations).toBeLessThan((await run({})).iterations);
  expect(warnings).toEqual([]);
  expect(await run({ maxIterations: 2 })).toMatchObject({ iterations: 2, converged: false });
  expect(warnings).toEqual([expect.stringContaining('Raise its maxIterations')]);
});

test.each([Number.NaN, Infinity, 1e200])('a coordinate of %d is refused', async (value) => {
  await expect(kmeans().partition(column(1, 2, value, 4), 2, context)).rejects.toMatchObject({
    code: 'invalid-data',
  });
});

test('a worker that takes some of the starts changes nothing', async () => {
  let fromWorkers = 0;
  const listen = (worker) => worker.on('message', () => fromWorkers++);
  process.on('worker', listen);
  onTestFinished(() => void process.off('worker', listen));
  // This thread dawdles until a worker has finished a start.
  const onProgress = () => fromWorkers || Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
  const run = (options) =>
    kmeans({ starts: 20 }).partition(uniformPoints(2000, 8), 8, createContext(options));
  expect(await run({ threads: 2, onProgress })).toEqual(await run({ threads: 1 }));
  expect(fromWorkers).toBeGreaterThan(0);
});
