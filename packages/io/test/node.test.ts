import { execFileSync, spawnSync } from 'node:child_process';
import { lstat, mkdtemp, readdir, readFile, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { readData } from '../src/index.js';
import { openFile, writeFileWhole } from '../src/node/index.js';
import { columnsOf } from './files.js';

let [folder, path] = ['', ''];
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'clustercert-io-'));
  path = join(folder, 'out.csv');
  await writeFile(path, 'x\n1\n2\n', { mode: 0o600 });
});
afterEach(() => rm(folder, { recursive: true }));

const importing = (name) => `await import(${JSON.stringify(new URL(`../dist/${name}.js`, import.meta.url))})`;
const runScript = (script, input = '') =>
  spawnSync(process.execPath, ['--input-type=module', '-e', script], { input, encoding: 'utf8' });

test('a file is opened with its size', async () => {
  const { source, size } = await openFile(path);
  expect([size, columnsOf(await readData(source))]).toEqual([6, { x: [1, 2] }]);
});

test('- is standard input', () => {
  const script = `const { source } = await (${importing('node/index')}).openFile('-');
    console.log((await (${importing('index')}).readData(source)).data.size)`;
  expect(runScript(script, 'x\n1\n2\n5\n').stdout).toBe('3\n');
});

test('a missing file and a folder are named in plain words', async () => {
  await expect(openFile(join(folder, 'none'))).rejects.toMatchObject({
    code: 'file-access',
    message: expect.stringContaining('no such file'),
  });
  await expect(openFile(folder)).rejects.toThrow('it is a folder');
  await expect(writeFileWhole(folder, ['a'])).rejects.toThrow('it is a folder');
  await expect(writeFileWhole(join(folder, 'no', 'out.csv'), ['a'])).rejects.toThrow(
    'its folder does not exist',
  );
});

test('a failure or a cancellation leaves the older file whole, and nothing else', async () => {
  const controller = new AbortController();
  function* chunks(interrupt) {
    yield 'new';
    interrupt();
  }
  await expect(
    writeFileWhole(
      path,
      chunks(() => expect.unreachable('broken')),
    ),
  ).rejects.toThrow('broken');
  await expect(
    writeFileWhole(
      path,
      chunks(() => controller.abort()),
      controller,
    ),
  ).rejects.toMatchObject({ code: 'aborted' });
  expect([await readFile(path, 'utf8'), await readdir(folder)]).toEqual(['x\n1\n2\n', ['out.csv']]);
});

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  test('a link is kept, and so are the permissions of its target', async () => {
    const link = join(folder, 'link.csv');
    await symlink('out.csv', link);
    await writeFileWhole(link, ['a', Uint8Array.of(98)]);
    expect([
      await readFile(path, 'utf8'),
      (await stat(path)).mode & 0o777,
      (await lstat(link)).isSymbolicLink(),
    ]).toEqual(['ab', 0o600, true]);
  });

  test('a named pipe is written to, not replaced', async () => {
    const pipe = join(folder, 'pipe');
    execFileSync('mkfifo', [pipe]);
    const [received] = await Promise.all([readFile(pipe, 'utf8'), writeFileWhole(pipe, ['a', 'b'])]);
    expect([received, (await stat(pipe)).isFIFO()]).toEqual(['ab', true]);
  });

  test('/dev/stdout is standard output, and head ends it quietly', () => {
    const script = `await (${importing('node/index')}).writeFileWhole('/dev/stdout', new Array(100).fill('line\\n'.repeat(5000)))`;
    const piped = spawnSync(
      'sh',
      ['-c', '"$0" --input-type=module -e "$1" | head -n 1', process.execPath, script],
      { encoding: 'utf8' },
    );
    expect([piped.stdout, piped.stderr]).toEqual(['line\n', '']);
  });
});
