import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { B_CSV, workspace } from './cli.js';

const cli = workspace({
  'b.csv': B_CSV,
  'older.csv': 'older',
  'square.csv': '0,1,5,7\n1,0,4,6\n5,4,0,2\n7,6,2,0\n',
});

test.each([
  ['scoer b.csv', /Did you mean score/],
  ['score b.csv --labels group --exponnent 2', /unknown option '--exponnent'.*--exponent/],
  ['score absent.csv -k 2', /"absent.csv".*no such file/],
  ['score b.csv --labels gruop', /"gruop"/],
  ['score b.csv', /-k N.*--labels/],
  ['score b.csv --exclude group -k two', /whole number/],
  ['score b.csv --exclude group -k 4', /k is 4.*from 2 to 3/],
  ['score b.csv --labels group -k 2', /cannot be used with/],
  ['score b.csv --labels group --distance euclid', /Choose from euclidean/],
  ['score b.csv -k 2 --partitioner hierarchical:linkage=ward', /ward\.D2/],
  ['score b.csv --labels group --exponent 2 --target-rate 0.1', /only one/],
  ['score b.csv --labels group --calibrate stability', /no partitioner/],
  ['score b.csv --labels group --threads 0', /at least 1/],
  ['score b.csv --labels group -o out.xlsx', /\.csv, \.json or \.html/],
  ['score b.csv --labels group -o absent/out.csv', /folder/],
  ['score b.csv --labels group --shard 1/2 -o part.csv', /JSON/],
  ['score b.csv --labels group --plugin ./absent.js', /"\.\/absent.js" was not found/],
  ['score b.csv --labels-file b.csv --labels-format heder', /unknown option '--heder'/],
  ['score square.csv -k 2', /--input distances/],
  ['score votes.csv --truth party -k 2', /"249".*--missing level/],
  ['score votes-60_z.txt --distance cooccurrence -k 2', /--input allocations/],
  ['score votes-60_z.txt --input allocations --distance euclidean -k 2', /only --distance cooccurrence/],
  ['score iris.csv --labels species --target-rate 0.001', /lowest possible rate is 0\.0667/],
  [
    'score iris.csv --exclude species -k 3 --partitioner hierarchical:linkage=average --max-memory 0.00005',
    /GB.*--max-memory/,
  ],
  ['predict b.csv b.csv', /not valid JSON/],
  ['simulate --scenario binary-4', /binary-2/],
])('%s gets one line and exit code 2', (command, message) => {
  expect(cli.refusal(command)).toMatch(message);
});

test('an output that names the input, by any name, is refused', () => {
  symlinkSync('b.csv', cli.path('link.csv'));
  for (const output of ['-o ./b.csv', '-o link.csv', '--save-model b.csv'])
    expect(cli.refusal(`score b.csv --labels group ${output}`)).toMatch(/also an input/);
  expect(cli.read('b.csv')).toBe(B_CSV);
});

test('a run that fails leaves an older output whole', () => {
  cli.refusal('score b.csv --exclude group -k 9 -o older.csv');
  expect(cli.read('older.csv')).toBe('older');
});
