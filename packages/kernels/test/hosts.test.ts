import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { NATIVE, useKernel } from './each-kernel.js';

const folder = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'kernels-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const node = (...flags) =>
  JSON.parse(execFileSync(process.execPath, flags, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }));

/** Sums from the first of `size` points on a line, slowly enough to call for workers. */
const program = (size) => `
  import { clusterSums, createContext, indexRange } from '@clustercert/core';
  import { euclideanDistances, kernelInUse } from '@clustercert/kernels';
  const rows = indexRange(0, ${size});
  const distances = euclideanDistances({ rows: ${size}, columns: 1, values: Float64Array.from(rows) });
  const onProgress = () => { for (const end = Date.now() + 30; ${size} > 99 && Date.now() < end; ); };
  Promise.resolve(clusterSums(distances, { labels: rows.map(() => 0), k: 1, rows }, createContext({ threads: 2, onProgress })))
    .then(({ values }) => console.log(JSON.stringify({ sum: values[0], kernel: kernelInUse().name, shortcuts: 'sums' in distances })));`;
const answer = (size, kernel) => ({
  sum: (size * (size - 1)) / 2,
  kernel,
  shortcuts: kernel !== 'javascript',
});

const bundle = (size, options) =>
  buildSync({
    stdin: { contents: program(size), resolveDir: folder },
    bundle: true,
    logLevel: 'error',
    ...options,
  });

test.each(['--jitless', '--no-expose-wasm'])('under %s, plain JavaScript gives the sums', (flag) => {
  useKernel('wasm');
  expect(node(flag, '--input-type=module', '-e', program(50))).toEqual(answer(50, 'javascript'));
});

test.runIf(NATIVE.length > 0)('the addon needs no WebAssembly', () => {
  useKernel('native');
  expect(node('--no-expose-wasm', '--input-type=module', '-e', program(50))).toEqual(answer(50, NATIVE[0]));
});

test('where addons are forbidden, WebAssembly gives the sums', () => {
  useKernel('');
  expect(node('--no-addons', '--input-type=module', '-e', program(50))).toEqual(answer(50, 'wasm'));
});

test('with a binary that will not load, WebAssembly gives the sums', () => {
  useKernel('');
  const installed = join(scratch, 'broken/node_modules/@clustercert/native');
  mkdirSync(installed, { recursive: true });
  writeFileSync(join(installed, `${process.platform}-${process.arch}.node`), 'Built for another system.');
  bundle(50, { platform: 'node', format: 'esm', outfile: join(scratch, 'broken/bundle.mjs') });
  expect(node(join(scratch, 'broken/bundle.mjs'))).toEqual(answer(50, 'wasm'));
});

test('with no shared memory, one thread gives the sums', () => {
  useKernel('wasm');
  const script = `delete globalThis.SharedArrayBuffer; ${program(5000)}`;
  expect(node('--input-type=module', '-e', script)).toEqual(answer(5000, 'wasm'));
});

test('workers run under node -e, and the process ends with the work', () => {
  const script = `
    import { createContext } from '@clustercert/core';
    import { runTasks } from '@clustercert/kernels';
    import { createFlag, module, square } from './test/modules/tasks.js';
    const tasks = { module, name: 'square', run: square, shared: { flag: createFlag() }, inputs: [2, 3], stage: '' };
    console.log(JSON.stringify(await runTasks(tasks, createContext({ threads: 2 }))));`;
  expect(node('--input-type=module', '-e', script)).toMatchObject([
    { square: 4 },
    { square: 9, isMainThread: false },
  ]);
});

test.each([
  ['esm', 'bundle.mjs'],
  ['cjs', 'bundle.cjs'],
])("a bundle for Node in %s format, which leaves the worker's file behind, runs once", (format, name) => {
  useKernel('wasm');
  bundle(5000, { platform: 'node', format, outfile: join(scratch, name) });
  expect(node(join(scratch, name))).toEqual(answer(5000, 'wasm'));
});

test('a bundle for browsers imports nothing from Node, and runs the kernel without it', async () => {
  const [{ text }] = bundle(5000, { platform: 'browser', write: false }).outputFiles;
  expect(text).not.toContain('node:');
  const printed = await new Promise((log) =>
    runInNewContext(text, { console: { log }, atob, performance, setTimeout, clearInterval }),
  );
  expect(JSON.parse(printed)).toEqual(answer(5000, 'wasm'));
});

test("a task in the program's own entry file stays on one thread, since a worker would run the program again", () => {
  const resolved = (name) =>
    JSON.stringify(new URL(`../${name}/dist/index.js`, new URL('..', import.meta.url)));
  const script = `
    import { createContext } from ${resolved('core')};
    import { runTasks } from ${resolved('kernels')};
    export const nap = () => new Promise((wake) => setTimeout(wake, 150));
    let workers = 0;
    process.on('worker', () => workers++);
    const tasks = { module: import.meta.url, name: 'nap', run: nap, inputs: [1, 2, 3], stage: '' };
    await runTasks(tasks, createContext({ threads: 2 }));
    console.log(workers);`;
  writeFileSync(join(scratch, 'entry.mjs'), script);
  expect(node(join(scratch, 'entry.mjs'))).toBe(0);
});
