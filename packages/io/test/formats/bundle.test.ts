import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { build as vite } from 'vite';
import { expect, test } from 'vitest';

const ENTRY = fileURLToPath(new URL('../../dist/read.js', import.meta.url));
const LAZY = ['h5wasm', 'hyparquet', 'hyparquet-compressors', 'formats/sav', 'formats/arff', 'formats/mtx'];

const among = (files) => LAZY.filter((name) => files.some((file) => file.includes(`/${name}/`)));

test('esbuild bundles every reader for browsers, and loads none of them at the start', async () => {
  const { metafile } = await build({
    entryPoints: [ENTRY],
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  });
  const { outputs, inputs } = metafile;
  const eager = new Set(Object.keys(outputs).filter((file) => file.endsWith('/read.js')));
  for (const file of eager)
    for (const { kind, path } of outputs[file].imports) if (kind === 'import-statement') eager.add(path);
  const loaded = [...eager].flatMap((file) => Object.keys(outputs[file].inputs));
  expect(loaded.join()).toContain('layouts/delimited.js');
  expect([among(loaded), among(Object.keys(inputs))]).toEqual([[], LAZY]);
}, 60_000);

test('Vite bundles every reader without a module of Node', async () => {
  const [{ output }] = await vite({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, minify: false, target: 'esnext', lib: { entry: ENTRY, formats: ['es'] } },
  });
  const modules = output.flatMap((chunk) => chunk.moduleIds ?? []);
  expect(among(modules)).toEqual(LAZY);
  expect(modules.filter((id) => /browser-external|node:/.test(id))).toEqual([]);
}, 60_000);
