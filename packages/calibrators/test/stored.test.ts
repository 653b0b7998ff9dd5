import { assessShard, createCatalog, createModel, loadModel, merge, predict } from '@clustercert/core';
import distances from '@clustercert/distances/plugin';
import { largestGap } from '@clustercert/fixtures';
import scorers from '@clustercert/scorers/plugin';
import { expect, test } from 'vitest';
import { consensus } from '../src/index.js';
import calibrators from '../src/plugin.js';
import { blobs, METHODS, plainDistances, probabilities, run } from './runs.js';

const catalog = createCatalog([distances(), scorers(), calibrators()]);
const data = blobs([80, 60, 20], 3, 4);
const fresh = blobs([5, 5, 5], 3, 4, 2).rows;
const calibrate = consensus({ sample: 60 });
const throughJson = (value) => JSON.parse(JSON.stringify(value));
const saved = async (set = data, options = {}) =>
  throughJson(createModel(await run(set, { calibrate, ...options })));

test.each([{}, { sample: 30 }])('shards merge to the result of one run, with %o', async (sampling) => {
  const options = { ...METHODS, ...sampling, calibrate, labels: data.labels };
  const shards = await Promise.all(
    [1, 2, 3].map((index) => assessShard(data.rows, { ...options, shard: { index, count: 3 } })),
  );
  const merged = await merge(throughJson(shards), { catalog });
  const whole = await run(data, options);
  expect(merged.scores.blend.shares).toEqual(whole.scores.blend.shares);
  expect(largestGap(probabilities(merged), probabilities(whole))).toBeLessThan(1e-12);
});

test('a saved model gives a copy of a row nearly that row’s probabilities', async () => {
  const predicted = await predict(loadModel(await saved(), catalog), data.rows);
  // Only the scorer differs: a row is left out of its own cluster's mean, and its copy is not.
  expect(largestGap(probabilities(predicted), probabilities(await run(data, { calibrate })))).toBeLessThan(
    0.03,
  );
  const original = await run(data, { calibrate });
  expect(largestGap(predicted.scores.blend.shares.values, original.scores.blend.shares.values)).toBeLessThan(
    1e-7,
  );
});

test('a model made from distances reads only new-by-old distances, and predicts as one made from rows', async () => {
  const model = loadModel(
    await saved({ ...data, rows: plainDistances(data.rows) }, { dissimilarity: undefined }),
    catalog,
  );
  const all = plainDistances([...data.rows, ...fresh]);
  const toOld = fresh.map((_, row) => data.rows.map((_, old) => all.between(data.rows.length + row, old)));
  const fromRows = await predict(loadModel(await saved(), catalog), fresh);
  expect(largestGap(probabilities(await predict(model, toOld)), probabilities(fromRows))).toBeLessThan(1e-7);
});

test('a model whose mixtures were left out still predicts', async () => {
  const model = loadModel(await saved({ rows: [[1], [1], [1], [1]], labels: [1, 1, 2, 2] }), catalog);
  expect(probabilities(await predict(model, [[3]]))).toEqual([[0.5, 0.5]]);
});

test('a state with any field lost, cut short or spoilt is an invalid model', async () => {
  const json = await saved();
  const { state } = json.calibration;
  const spoil = (value) => (Array.isArray(value) ? [null, ...value.slice(1)] : 2);
  const damaged = Object.entries(state).flatMap(([field, value]) =>
    [undefined, 'text', value.slice?.(1), spoil(value)].map((wrong) => ({ ...state, [field]: wrong })),
  );
  const strayRow = { ...state, sample: state.sample.with(0, data.rows.length) };
  for (const wrong of [null, strayRow, ...damaged]) {
    const model = loadModel({ ...json, calibration: { ...json.calibration, state: wrong } }, catalog);
    await expect(predict(model, fresh)).rejects.toMatchObject({ code: 'invalid-model' });
  }
});
