import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';

const home = fileURLToPath(new URL('..', import.meta.url));
const bin = join(
  dirname(createRequire(import.meta.url).resolve('clustercert/package.json')),
  'bin/clustercert.js',
);
const NAME = 'clustercert-plugin-series';

// A user's folder, with the plugin installed, the first 39 series to cluster and the last 6 to predict.
const folder = mkdtempSync(join(tmpdir(), 'example-plugin-'));
mkdirSync(join(folder, 'node_modules'));
symlinkSync(home, join(folder, 'node_modules', NAME), 'junction');
const [header, ...lines] = readFileSync(join(home, 'series.csv'), 'utf8').trim().split('\n');
writeFileSync(join(folder, 'old.csv'), [header, ...lines.slice(0, 39)].join('\n'));
writeFileSync(join(folder, 'new.csv'), [header, ...lines.slice(39)].join('\n'));
afterAll(() => rmSync(folder, { recursive: true }));

const JOB =
  'old.csv --truth shape -k 3 --distance dtw:window=8 --partitioner farthest-first --scorer neighbours:count=15';

const clustercert = (line, ...more) =>
  execFileSync(process.execPath, [bin, ...line.split(' '), ...more], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
  });

describe.each([
  ['name', NAME],
  ['path', home],
])('the plugin, loaded by %s', (_, plugin) => {
  const json = (line) => JSON.parse(clustercert(`${line} --format json --plugin`, plugin));

  it('has its methods and their options listed', () => {
    expect(clustercert('methods --plugin', plugin)).toMatch(
      /dtw[\s\S]*window=[\s\S]*farthest-first[\s\S]*count=/,
    );
  });

  it('finds the shapes, and predicts those of new series from a saved model', () => {
    const { summary, method } = json(`score ${JOB} --save-model model.json`);
    expect(summary.truth.misclassified).toBe(0);
    expect(method.dissimilarity).toMatchObject({ name: 'dtw', options: { window: 8 }, plugin: NAME });
    const { rows } = json('predict model.json new.csv');
    expect(rows.map(({ cluster }) => cluster)).toEqual(['1', '2', '3', '1', '2', '3']);
  });

  it('is compared with the built-in measures and a baseline', () => {
    const { methods } = json(`compare ${JOB} --with fanny`);
    expect(methods.map(({ name }) => name)).toEqual(['silhouette', 'dissimilarity', 'neighbours', 'fanny']);
  });

  it('is tuned to a rate', () => {
    expect(json(`score ${JOB} --target-rate 0.05`).summary.softMisclassification).toBeCloseTo(0.05, 6);
  });

  it('calibrates, and smooths new series through a saved model', () => {
    const { summary, method } = json(
      `score ${JOB} --calibrate smoothing:exponent=50,weight=0.3 --save-model smooth.json`,
    );
    expect(method.calibrator).toMatchObject({ name: 'smoothing', plugin: NAME });
    // The vote's part is all but 1 at this exponent, and each shape is a third of the series.
    expect(summary.meanCertainty).toBeCloseTo(0.7 + 0.3 / 3, 6);
    for (const { certainty } of json('predict smooth.json new.csv').rows)
      expect(certainty).toBeCloseTo(0.8, 6);
  });

  // The shapes are well apart, so either calibration should be surer than the bare vote of 12 in 15.
  it.each(['labels', 'stability'])('is calibrated by %s', (how) => {
    const { summary } = json(`score ${JOB} --calibrate ${how}`);
    expect(summary.exponentSource).toBe(how);
    expect(summary.meanCertainty).toBeGreaterThan(0.9);
  });
});

it('does better than Euclidean distance, which mixes the shapes up', () => {
  const { summary } = JSON.parse(clustercert('score old.csv --truth shape -k 3 --format json'));
  expect(summary.truth.misclassified).toBeGreaterThan(3);
});
