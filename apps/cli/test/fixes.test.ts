import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRandom } from '@clustercert/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asFlag, joinList, splitList } from '../src/job/command-line.js';
import { csv, quickWorkspace } from './in-process.js';

const random = createRandom(1);
const near = (centre) => (centre + random.normal()).toFixed(2);
const point = (row) => [near(5 + 6 * (row % 2)), near(11 - 6 * (row % 2))];
const pick = (items) => items[Math.floor(random.uniform() * items.length)];
const group = (row) => 'AB'[row % 2];
const RATINGS = ['Strongly disagree', 'Disagree', 'Neither agree, nor disagree', 'Agree', 'Strongly agree'];
const AWKWARD = ['pay, "net" ($)', "-V it's `x` *", 'two\nlines!'];

/** Each code, with a command and the file that it reads. */
const CASES = [
  [
    'transposed',
    '-k 2',
    csv(['#OTU ID', 's1', 's2', 's3', 's4'], 12, (row) => [`otu${row}`, ...point(row), ...point(row)]),
  ],
  [
    'long-table',
    '-k 2',
    csv(['site', 'species', 'count'], 40, (row) => [
      `lake ${row >> 2}`,
      ['perch', 'roach', 'pike', 'bream'][row % 4],
      (row * 7) % 23,
    ]),
  ],
  [
    'repeats-labels',
    '--labels g --exclude z',
    csv(['x', 'y', 'z', AWKWARD[1], 'g'], 30, (row) => [...point(row), 1, row % 2, group(row)]),
  ],
  [
    'record-number',
    '-k 2',
    csv(['x', 'y', 'Customer No.'], 30, (row) => [...point(row), 10_000 + ((row * 7919) % 80_000)]),
  ],
  [
    'weight-column',
    '-k 2',
    csv(['x', 'y', 'sampling weight'], 30, (row) => [...point(row), (0.5 + random.uniform()).toFixed(3)]),
  ],
  ['missing-code', '-k 2', csv(['x', 'y'], 40, (row) => (row < 2 ? [-99, near(5)] : point(row)))],
  [
    'missing-mark',
    '-k 2 --truth region',
    csv(['x', 'y', 'region'], 30, (row) => [...point(row), ['EU', 'NA', 'AS'][row % 3]]),
  ],
  ['missing-mark', '--labels-file regions.csv', csv(['x', 'y'], 30, point)],
  [
    'blank-as-absent',
    '-k 2',
    csv(['x', 'bus', 'tram', 'taxi'], 30, (row) => [near(0), ...[2, 3, 5].map((n) => (row % n ? '' : 1))]),
  ],
  [
    'continuous-as-category',
    '-k 2 --reduce mca',
    csv([...AWKWARD, 'a', 'b'], 40, (row) => [...point(row), near(0), group(row), pick(['u', 'v', 'w'])]),
  ],
  [
    'coordinates',
    '-k 2',
    csv(['latitude', 'longitude'], 30, (row) => [near(-17), near(row % 2 ? 175 : -175)]),
  ],
  ['dominant-column', '-k 2', csv(['x', 'y', 'income'], 30, (row) => [...point(row), near(0) * 9000.5])],
  [
    'sparse-row',
    '-k 2',
    csv(['id', 'a', 'b', 'c', 'd', 'e'], 25, (row) => [
      `p${row}`,
      ...[0, 1, 2, 3, 4].map((at) => (row === 0 && at > 0 ? '' : pick(['u', 'v', 'w']))),
    ]),
  ],
  [
    'possible-noise',
    '--labels g',
    csv(['x', 'y', 'g'], 30, (row) => [...point(row), row < 4 ? -1 : row % 2]),
  ],
  [
    'constant-column',
    '-k 2 --distance jaccard',
    csv([AWKWARD[0], 'a', 'b', 'c'], 20, (row) => [1, row % 2, (row >> 1) % 2, (row >> 2) % 2]),
  ],
  ['ordered-categories', '-k 2', csv(['q1', 'q2'], 40, (row) => [RATINGS[row % 5], pick(RATINGS)])],
];

const cli = quickWorkspace({
  'regions.csv': csv(['region'], 30, (row) => [['EU', 'NA', 'AS'][row % 3]]),
  'old.csv': csv(['x', 'y'], 40, point),
  'far.csv': csv(['x', 'y'], 20, (row) => point(row).map((value) => value * 100)),
  'coded.csv': csv(['x', 'y'], 40, (row) => (row < 2 ? [-99, near(5)] : point(row))),
});

/** The arguments that a real shell makes of pasted text. */
function paste(text) {
  return execFileSync('bash', ['-c', `printf '%s\\0' ${text}`], { encoding: 'utf8', cwd: cli.folder })
    .split('\0')
    .slice(0, -1);
}

const fixIn = (stderr, code) =>
  new RegExp(`^warning: \\[${code}\\] (?:"(?:[^"\\\\]|\\\\.)*"|[^"])*? (\\$?'?--[a-z].*)$`, 'm').exec(
    stderr,
  )?.[1];

test('every diagnostic has a case here', () => {
  const page = readFileSync(new URL('../../../docs/troubleshooting.md', import.meta.url), 'utf8');
  const codes = [...page.matchAll(/^#+ `?([a-z]+(?:-[a-z]+)*)`?$/gm)].map(([, code]) => code);
  expect(new Set([...CASES.map(([code]) => code), 'mostly-outliers'])).toEqual(new Set(codes));
});

test.each(CASES)('the fix for %s works when it is pasted after score %s', async (code, flags, table) => {
  cli.write('data.csv', table);
  const command = `score data.csv ${flags}`;
  const { stdout, stderr } = await cli.call(command);
  expect(fixIn(stderr, code), stderr).toBeDefined();
  expect((stdout + stderr).split(`[${code}]`)).toHaveLength(2);
  const fix = fixIn(stderr, code);
  expect(await cli.text(`check data.csv ${flags}`)).toContain(`\n    ${fix}\n`);
  expect((await cli.data(`${command} --strict`, ...paste(fix))).diagnostics).toEqual([]);
});

test('predict diagnoses new rows, and its fix can be pasted too', async () => {
  await cli.text('score old.csv -k 2 --save-model model.json');
  expect((await cli.data('predict model.json far.csv')).diagnostics).toMatchObject([
    { code: 'mostly-outliers' },
  ]);
  expect(await cli.call('predict model.json far.csv --strict')).toMatchObject({ status: 2, stdout: '' });
  const fix = fixIn((await cli.call('predict model.json coded.csv')).stderr, 'missing-code');
  expect(
    (await cli.data('predict model.json coded.csv --strict', ...paste(fix))).summary.counts.skipped,
  ).toBe(2);
});

test('any list of names comes back from a shell as it was', () => {
  const name = fc.string({ unit: fc.constantFrom(...' ,"\'`$\\!*~=-#;\n\t\u202eaé患'), maxLength: 6 });
  const lists = fc.sample(fc.array(name, { minLength: 2, maxLength: 4 }), { seed: 1, numRuns: 200 });
  const words = paste(lists.map((list) => asFlag('exclude', list)).join(' '));
  const values = words.filter((word) => word !== '--exclude').map((word) => word.replace(/^--exclude=/, ''));
  expect(values).toEqual(lists.map(joinList));
  expect(values.map(splitList)).toEqual(lists);
});

test('advice that predict cannot take is sent back to score', async () => {
  cli.write('blank.csv', 'x,y\n5,\n5,11\n');
  await cli.text('score old.csv -k 2 --save-model model.json');
  expect((await cli.call('predict model.json blank.csv')).stderr).toMatch(
    /--missing skip.*To use --missing zero, make the model again/,
  );
});

test('a run that is refused shows the diagnostic that explains why', async () => {
  cli.write('data.csv', CASES.find(([code]) => code === 'blank-as-absent')?.[2]);
  const { status, stderr } = await cli.call('score data.csv -k 2');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: .*\nwarning: \[blank-as-absent\] .*--missing zero\n$/);
});
