import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { B_CSV, field } from './cli.js';
import { csv, quickWorkspace } from './in-process.js';

const matrix = (scale) =>
  csv(['', ...'wxyz'], 4, (row) => [
    'wxyz'[row],
    ...[0, 1, 5, 7].map((to) => ((10 - Math.abs(to - [0, 1, 5, 7][row])) * scale) / 10),
  ]);
const long = (name, row) => `${name} with a long name ${row}`;
const cli = quickWorkspace({
  'b.csv': B_CSV,
  'counted.csv': 'x,n,group\n0,1000,A\n1,200,A\n5,30,B\n7,4,B\n',
  'percent.csv': matrix(100),
  'fractions.csv': matrix(1),
  'worst.csv': csv(['id', ...[1, 2, 3, 4, 5].map((at) => long('column', at)), 'g', 't'], 400, (row) => [
    long('row', row),
    ...[3, 5, 7, 11, 13].map((n) => (row === n ? 'NA' : `$${(row % 40) + (row % n) / 2}`)),
    row % 50 === 0 ? 'noise' : long('cluster', row % 40),
    long('group', row % 40),
  ]),
});

function expectScreen(text, height) {
  const lines = text.trimEnd().split('\n');
  expect(lines.length, text).toBeLessThanOrEqual(height);
  expect(Math.max(...lines.map((line) => line.length)), text).toBeLessThanOrEqual(80);
}

test.each(['--exclude species', '--truth species'])(
  'the summary of the irises with %s fits 24 lines, and recommends consensus',
  async (flag) => {
    const text = await cli.text(`score iris.csv -k 3 ${flag}`);
    expectScreen(text, 23);
    expect(text).toMatch(
      /^iris\.csv: 150 rows, 3 clusters, mean certainty .*\n8 rows are ambiguous.*\nClusters 2 and 3 overlap most/,
    );
    expect(text).toMatch(/no missing cells[\s\S]*--calibrate consensus/);
  },
);

test('a summary of many clusters with long names fits 30 lines, and counts the missing cells', async () => {
  const text = await cli.text(
    'score worst.csv --labels g --truth t --noise noise --missing skip --scale --sample 5',
  );
  expectScreen(text, 30);
  expect(text.replace(/\s+/g, ' ')).toMatch(/5 incomplete rows were skipped.*more certain.*5 missing cells/);
});

test('under consensus the summary counts the rows that are likelier to belong elsewhere, and a model keeps it', async () => {
  const text = await cli.text(
    'score iris.csv --labels species --calibrate consensus -o out.json --save-model model.json',
  );
  const { rows } = JSON.parse(cli.read('out.json'));
  const elsewhere = rows.filter(({ cluster, likeliest }) => cluster !== likeliest).length;
  expect(text.split('\n')[1]).toMatch(new RegExp(`^${elsewhere} rows are likelier to belong elsewhere`));
  expect(text).not.toMatch(/are ambiguous|--calibrate/);
  expect((await cli.data('predict model.json iris.csv')).rows[0].certainty).toBeCloseTo(rows[0].certainty, 1);
});

test('truth is another name for labels, and both are recorded as labels', async () => {
  const calibrated = (name) => cli.data(`score iris.csv -k 3 --truth species --calibrate ${name}`);
  const result = await calibrated('truth');
  expect(result).toEqual(await calibrated('labels'));
  expect(result.method.calibrate).toBe('labels');
  expect(result.method).not.toHaveProperty('calibrator');
});

test('with counts, the summary counts individuals', async () => {
  expect(await cli.text('score counted.csv --labels group --counts n')).toMatch(
    /: 1,234 individuals in 4 rows[\s\S]*\d individuals are ambiguous[\s\S]*^A +1,200 /m,
  );
});

test('--explain adds profiles and reasons to the text, JSON and CSV', async () => {
  const text = await cli.text('score iris.csv --labels species --explain -o out.json -o out.csv');
  expect(text).toMatch(/^setosa +petal_length -2\.0,[\s\S]*^107 +\w+ \d+%/m);
  const { rows, summary } = JSON.parse(cli.read('out.json'));
  expect(summary.clusters[0].profile[0].column).toBe('petal_length');
  expect(rows.map(({ reasons }) => reasons !== undefined)).toEqual(rows.map(({ ambiguous }) => ambiguous));
  expect(cli.read('out.csv')).toMatch(/^id,.*,reasons,[\s\S]*^107,.*\w+ \(\d+%\)/m);
});

test('--explain says that precomputed distances have no columns', async () => {
  const { warnings } = await cli.data('score fractions.csv --input similarities -k 2 --explain');
  expect(warnings).toEqual([expect.stringMatching(/no columns/)]);
});

test('--keep carries columns into CSV and TSV, from score, compare and predict', async () => {
  const commands = [
    'score b.csv --labels group --save-model b.json',
    'compare b.csv --labels group --with fanny',
    'predict b.json b.csv',
  ];
  for (const command of commands) {
    expect(await cli.text(`${command} --keep group,x --format csv -o out.tsv`)).toMatch(
      /,p_B,group,x\n1,A,.*,A,0\n/,
    );
    expect(cli.read('out.tsv')).toMatch(/\tp_B\tgroup\tx\n1\tA\t.*\tA\t0\n/);
  }
  expect((await cli.call('score b.csv --labels group --keep x --shard 1/2')).stderr).toMatch(
    /^error: .*--keep/,
  );
});

test('predict takes similarities in percent if the model did, and only then', async () => {
  const predicted = async (model, rows) => {
    await cli.text(`score ${model}.csv --input similarities -k 2 --save-model model.json`);
    return cli.call(`predict model.json ${rows}.csv --input similarities --format json`);
  };
  const expected = field(JSON.parse((await predicted('fractions', 'fractions')).stdout), 'certainty').map(
    (value) => expect.closeTo(value, 12),
  );
  expect(field(JSON.parse((await predicted('percent', 'percent')).stdout), 'certainty')).toEqual(expected);
  const guessed = await predicted('percent', 'fractions');
  expect(field(JSON.parse(guessed.stdout), 'certainty')).toEqual(expected);
  expect(guessed.stderr).toMatch(/read as fractions/);
  expect((await predicted('fractions', 'percent')).stderr).toMatch(
    /^error: Similarities must be from −1 to 1/,
  );
});

test('a model or a shard may be gzipped, and one that is cut short is refused', async () => {
  await cli.text('score b.csv --labels group --save-model b.json');
  await cli.text('score b.csv --labels group --shard 1/1 -o part.json');
  for (const [command, name] of [
    ['predict FILE b.csv', 'b.json'],
    ['merge FILE', 'part.json'],
  ]) {
    const packed = gzipSync(cli.read(name));
    cli.write('packed.gz', packed);
    cli.write('short.gz', packed.subarray(0, -20));
    expect(await cli.data(command.replace('FILE', 'packed.gz'))).toEqual(
      await cli.data(command.replace('FILE', name)),
    );
    expect((await cli.call(command.replace('FILE', 'short.gz'))).stderr).toMatch(/^error: .*cut short/);
  }
});
