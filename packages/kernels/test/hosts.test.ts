import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';

const folder = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'kernels-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const node = (...flags) =>
  JSON.parse(execFileSync(process.execPath, flags, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }));

/** Sums from the first of `size` points on a line, slowly enough to call for workers. */
const program = (size) => `
  import { clusterSums, createContext, indexRange } from '@clustercert/core';
  import { euclideanDistances } from '@clustercert/kernels';
  const rows = indexRange(0, ${size});
  const distances = euclideanDistances({ rows: ${size}, columns: 1, values: Float64Array.from(rows) });
  const onProgress = () => { for (const end = Date.now() + 30; ${size} > 99 && Date.now() < end; ); };
  Promise.resolve(clusterSums(distances, { labels: rows.map(() => 0), k: 1, rows }, createContext({ threads: 2, onProgress })))
    .then(({ values }) => console.log(JSON.stringify({ sum: values[0], kernel: 'sums' in distances })));`;
const answer = (size, kernel) => ({ sum: (size * (size - 1)) / 2, kernel });

const bundle = (size, options) =>
  buildSync({
    stdin: { contents: program(size), resolveDir: folder },
    bundle: true,
    logLevel: 'error',
    ...options,
  });

test.each(['--jitless', '--no-expose-wasm'])('under %s, plain JavaScript gives the sums', (flag) => {
  expect(node(flag, '--input-type=module', '-e', program(50))).toEqual(answer(50, false));
});

test('with no shared memory, one thread gives the sums', () => {
  const script = `delete globalThis.SharedArrayBuffer; ${program(5000)}`;
  expect(node('--input-type=module', '-e', script)).toEqual(answer(5000, true));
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
  bundle(5000, { platform: 'node', format, outfile: join(scratch, name) });
  expect(node(join(scratch, name))).toEqual(answer(5000, true));
});

test('a bundle for browsers imports nothing from Node, and runs the kernel without it', async () => {
  const [{ text }] = bundle(5000, { platform: 'browser', write: false }).outputFiles;
  expect(text).not.toContain('node:');
  const printed = await new Promise((log) =>
    runInNewContext(text, { console: { log }, atob, performance, setTimeout, clearInterval }),
  );
  expect(JSON.parse(printed)).toEqual(answer(5000, true));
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
