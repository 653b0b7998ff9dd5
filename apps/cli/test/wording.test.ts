import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { asFlag } from '../src/job/command-line.js';
import { createProgram } from '../src/program.js';
import { csv, quickWorkspace } from './in-process.js';

const cli = quickWorkspace({
  'noisy.csv': csv(['x', 'y', 'g'], 30, (row) => [
    (row % 2) * 9000 + row * 37.5,
    row % 7,
    row < 3 ? -1 : row % 2,
  ]),
});

/** The name in each `option('name')` and `methodOption('name')` of the libraries and of this program. */
function namedOptions() {
  const root = new URL('../../../', import.meta.url);
  const folders = [...readdirSync(new URL('packages', root)).map((name) => `packages/${name}/`), 'apps/cli/'];
  const sources = folders
    .filter((folder) => readdirSync(new URL(folder, root)).includes('src'))
    .flatMap((folder) =>
      readdirSync(new URL(`${folder}src`, root), { recursive: true, encoding: 'utf8' })
        .filter((file) => file.endsWith('.ts') && !file.startsWith('generated'))
        .map((file) => readFileSync(new URL(`${folder}src/${file}`, root), 'utf8')),
    );
  return [...sources.join().matchAll(/\b(?:option|methodOption)\(\s*'(\w+)'(, false)?/g)];
}

test('every option that a message names is a flag that exists', () => {
  const flags = new Set(
    createProgram({} as never).commands.flatMap(({ options }) =>
      options.flatMap(({ long, short }) => [long, short]),
    ),
  );
  const named = namedOptions().map(([, name, off]) =>
    asFlag(name, off ? false : undefined, name === 'column' ? 'labels' : undefined),
  );
  expect(named.length).toBeGreaterThan(100);
  // Only a caller of the library can give the report a wrong embedding: the reader checks the file's own.
  expect([...new Set(named)].filter((flag) => !flags.has(flag))).toEqual(['--embedding']);
});

test.each([
  'score noisy.csv --labels g',
  'score noisy.csv --labels g --shard 1/2',
  'score noisy.csv --exclude g -k 2:3 --sample-size 10',
  'compare noisy.csv --labels g --max-memory 0.000004',
  'check noisy.csv --labels g',
  'choose-k noisy.csv --exclude g -k 2:3 --references 2 --subsamples 1',
])('%s names flags, and never the options of the library', async (command) => {
  const { status, stdout, stderr } = await cli.call(`${command} -o out.json`);
  expect(status, stderr).toBe(0);
  expect(cli.read('out.json')).toContain('--scale');
  expect(stdout + stderr + cli.read('out.json')).not.toContain('`');
});

test('the list of methods has the calibrators and the kernel, in plain text', async () => {
  const text = await cli.text('methods');
  expect(text).toMatch(/^Calibrators[\s\S]*^ {2}consensus [\s\S]*^Kernel in use: \w/m);
  expect(text).not.toContain('`');
  const { methods, kernel } = await cli.data('methods');
  expect(methods).toContainEqual(expect.objectContaining({ kind: 'calibrator', name: 'consensus' }));
  expect(text).toContain(kernel.description);
});

test("a report names flags, and none of the user's folders", async () => {
  cli.write('labels.txt', csv(['cluster'], 31, (row) => [row % 2]).replace(/0\n$/, ''));
  const paths = [
    cli.path('noisy.csv'),
    `--labels-file=${cli.path('labels.txt')}`,
    `-o${cli.path('out.html')}`,
  ];
  await cli.text('score --exclude g --save-model', cli.path('model.json'), ...paths);
  const page = cli.read('out.html');
  expect(page).toContain('--labels-file=labels.txt');
  expect(page).toContain('--scale');
  expect(page).not.toContain('`scale: ');
  expect(page).not.toContain(cli.folder);
});
