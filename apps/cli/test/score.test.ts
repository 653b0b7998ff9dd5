import { largestGap, values } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { B_CSV, B_WIDTHS, field, IRIS, workspace } from './cli.js';

const cli = workspace({
  'b.csv': B_CSV,
  'named.csv': 'id,x\n007,0\n7,1\n1e3,5\n"a,b",7\n',
  'labels.csv': 'id,cluster\n"a,b",B\n7,A\n1e3,B\n007,A\n',
  'bare.txt': 'B|a,b\nA|7\nB|1e3\nA|007\n',
  'labels.txt': 'A\nA\nB\nB\n',
  'matrix.csv': ',w,x,y,z\nw,0,1,5,7\nx,1,0,4,6\ny,5,4,0,2\nz,7,6,2,0\n',
  'hostile.csv': 'id,x,group\n=1+1,0,A\n<script>,1,A\n\x1b[2Jz,5,-1\nplain,7,-1\n',
});

test.each(['silhouette', 'dissimilarity'])("the paper's iris example gives R's %s measure", (scorer) => {
  const { labels, [scorer]: expected } = values('iris');
  const result = cli.json(`score ${IRIS} --target-rate 0.1 --scorer ${scorer}`);
  expect(field(result, 'cluster')).toEqual(labels.map(String));
  expect(largestGap(field(result, 'probabilities'), expected.probabilities)).toBeLessThan(1e-9);
  for (const name of ['exponent', 'threshold', 'partitionDisagreement'])
    expect(result.summary[name]).toBeCloseTo(expected[name], 9);
  expect(result.rows.filter(({ ambiguous }) => ambiguous).map(({ id }) => Number(id))).toEqual(
    expected.ambiguous,
  );
});

test('the text fits one screen, and says what a 10% rate would take', () => {
  const text = cli.succeed(`score ${IRIS}`);
  expect(text).toMatch(/10% soft-misclassification rate would take about 2\.35/);
  expect(text).toMatch(/^126 +2 /m);
  expect(text.split('\n').length).toBeLessThanOrEqual(24);
  expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
});

test('the default distance follows the columns', () => {
  const distance = (command) => cli.json(`score ${command}`).method.dissimilarity.name;
  expect(distance('iris.csv --labels species')).toBe('euclidean');
  expect(distance('penguins.csv --labels species')).toBe('gower');
  expect(distance('votes.csv --truth party -k 2 --missing level')).toBe('smd');
  expect(distance('votes-60.csv --labels party --reduce mca')).toBe('euclidean');
  expect(distance('votes-60_z.txt --input allocations -k 2')).toBe('cooccurrence');
});

test.each([
  ['standard input', '- --labels group'],
  ['a file of labels in another order', 'named.csv --labels-file labels.csv'],
  ['a file of labels by position', 'named.csv --labels-file labels.txt'],
  [
    'a file of labels with overrides',
    'named.csv --labels-file bare.txt --labels-format no-header,delimiter=|,id=V2',
  ],
  ['a matrix', 'matrix.csv --input distances -k 2'],
  ['a function of ml-distance', 'b.csv --labels group --distance ml-distance:name=chebyshev'],
])('%s gives the same silhouettes', (_, command) => {
  expect(
    largestGap(
      field(cli.json(`score ${command}`, command.startsWith('-') ? B_CSV : ''), 'silhouette'),
      B_WIDTHS,
    ),
  ).toBeLessThan(1e-15);
});

test('CSV, JSON and HTML files are written beside the text, and the CSV serves as labels', () => {
  cli.succeed('score named.csv -k 2 -o out.csv -o out.json -o out.html');
  expect(cli.read('out.csv')).toMatch(/^id,cluster,certainty,.*,p_1,p_2\n007,1,/);
  expect(field(JSON.parse(cli.read('out.json')), 'id')).toEqual(['007', '7', '1e3', 'a,b']);
  expect(cli.read('out.html')).toContain('clustercert score named.csv -k 2');
  expect(field(cli.json('score named.csv --labels-file out.csv'), 'cluster')).toEqual(['1', '1', '2', '2']);
});

test("users' text stays text in CSV, in JSON and on a terminal", () => {
  const command = 'score hostile.csv --labels group';
  expect(cli.succeed(`${command} --format csv`)).toMatch(/^'=1\+1,A,[\s\S]*^plain,-1,/m);
  expect(field(cli.json(command), 'id')).toEqual(['=1+1', '<script>', '\x1b[2Jz', 'plain']);
  expect(cli.succeed(command)).not.toContain('\x1b');
  expect(cli.run(command).stderr).toMatch(/^warning: .*--noise -1/);
});

test('a baseline works as a partitioner', () => {
  const { method } = cli.json('score votes.csv --exclude party --missing level -k 2 --partitioner lca');
  expect(method.partitioner).toMatchObject({ name: 'lca', details: { converged: true, parameters: 65 } });
});

test('stability calibration gives the same rows on any number of threads', () => {
  const command = 'score penguins.csv --exclude species -k 3 --calibrate stability';
  const alone = cli.json(`${command} --threads 1`);
  expect(cli.json(`${command} --threads 3`)).toEqual(alone);
  expect(Math.min(...field(alone, 'stability'))).toBeLessThan(1);
});
