import { createRandom } from '@clustercert/core';
import { NO_CLUSTERS } from '@clustercert/selection';
import { expect, test } from 'vitest';
import { field } from './cli.js';
import { csv, quickWorkspace } from './in-process.js';

const random = createRandom(1);
const cli = quickWorkspace({
  'blobs.csv': csv(['x', 'y'], 60, (row) => [
    20 * (row % 2) + random.normal(),
    20 * ((row >> 1) % 2) + random.normal(),
  ]),
  'noise.csv': csv(['x', 'y', 'g'], 80, (row) => [random.uniform(), random.uniform(), 'AB'[row % 2]]),
});
const QUICK = '-k 2:5 --references 3 --subsamples 2';

test('choose-k finds four separate clusters, and writes every format', async () => {
  const text = await cli.text(`choose-k blobs.csv ${QUICK} -o k.json -o k.tsv -o k.html`);
  expect(text).toMatch(/^blobs\.csv: 60 rows, suggested k = 4\n[\s\S]*^4 .* 15 +suggested$/m);
  expect(JSON.parse(cli.read('k.json'))).toMatchObject({
    formatVersion: 1,
    suggested: 4,
    structure: { clustered: true },
    candidates: [{ k: 2 }, { k: 3 }, { k: 4, smallest: 15 }, { k: 5 }],
    method: { references: 3, subsamples: 2 },
  });
  expect(cli.read('k.tsv')).toMatch(/^k\tmeanSilhouette\t.*\tsuggested\n2\t.*false\n3\t.*\n4\t.*true\n/);
  expect(cli.read('k.html')).toContain('clustercert choose-k blobs.csv');
});

test('-k auto gives the result of the suggested k, and a range limits it', async () => {
  const auto = await cli.data('score blobs.csv -k auto');
  expect(auto.rows).toEqual((await cli.data('score blobs.csv -k 4')).rows);
  expect(auto.summary.structure.clustered).toBe(true);
  const limited = await cli.data('compare blobs.csv -k 2:3 --with fanny');
  expect(limited).toMatchObject({
    structure: auto.summary.structure,
    method: { source: { kRange: { from: 2, to: 3 } } },
  });
  expect(limited.clusters.length).toBeLessThan(4);
});

test.each([
  `choose-k noise.csv --exclude g ${QUICK}`,
  'score noise.csv --exclude g -k auto',
  'score noise.csv --labels g --calibrate consensus',
  'compare noise.csv --exclude g -k 2 --with fanny --calibrate stability --subsamples 3',
])('on noise, %s says first that there is no evidence of clusters', async (command) => {
  const { stdout, stderr } = await cli.call(command);
  expect(stderr.split('\n')[0]).toBe(`warning: ${NO_CLUSTERS}`);
  expect(stdout.split('\n')[0]).toMatch(/no evidence of clusters/i);
});

test('a run that is not calibrated makes no test for clusters', async () => {
  expect((await cli.data('score noise.csv --labels g')).summary).not.toHaveProperty('structure');
});

test('shards carry consensus, the test for clusters and the diagnostics into the merge', async () => {
  const job =
    'score penguins.csv --labels species --exclude island,sex,year --missing skip --calibrate consensus:sample=100';
  const whole = await cli.data(job);
  for (const part of [1, 2]) await cli.text(`${job} --shard ${part}/2 -o ${part}.json`);
  const merged = await cli.data('merge 2.json 1.json --calibrate consensus:sample=100');
  expect(field(merged, 'certainty')).toEqual(
    field(whole, 'certainty').map((value) => value && expect.closeTo(value, 9)),
  );
  expect(whole.diagnostics).toHaveLength(1);
  expect(merged).toMatchObject({
    summary: { structure: whole.summary.structure },
    diagnostics: whole.diagnostics,
    warnings: whole.warnings,
  });
});
