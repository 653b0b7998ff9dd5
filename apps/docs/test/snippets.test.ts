import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, parse, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { dataPath } from '@clustercert/fixtures';
import { transformSync } from 'esbuild';
import { describe, expect, it, onTestFinished } from 'vitest';

const docs = fileURLToPath(new URL('../../../docs', import.meta.url));
const modules = fileURLToPath(new URL('../node_modules', import.meta.url));
const snippets = join(docs, 'snippets');
const outputs = join(snippets, 'output');

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);
}

const includes = filesIn(docs)
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    Array.from(
      readFileSync(join(docs, page), 'utf8').matchAll(/^\s*<<<\s*(?:@\/)?([^\s#{]+)/gm),
      ([, path]) => ({
        page,
        path: resolve(docs, path),
      }),
    ),
  );

/** Runs a snippet in a scratch folder that holds the others, the sample data and the packages. */
async function run(name) {
  const cwd = mkdtempSync(join(tmpdir(), 'clustercert-snippet-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(snippets, cwd, { recursive: true });
  cpSync(dataPath(''), cwd, { recursive: true });
  symlinkSync(modules, join(cwd, 'node_modules'));
  const env = { ...process.env, PATH: join(modules, '.bin') + delimiter + process.env.PATH };
  if (name.endsWith('.sh')) return promisify(execFile)('bash', ['-e', name], { cwd, env });
  const { code } = transformSync(readFileSync(join(cwd, name), 'utf8'), { loader: 'ts' });
  writeFileSync(join(cwd, `${name}.mjs`), code);
  return promisify(execFile)(process.execPath, [`${name}.mjs`], { cwd, env });
}

describe('the pages', () => {
  it('include only files that exist', () => {
    expect(includes.filter(({ path }) => !existsSync(path))).toEqual([]);
  });

  it('include every snippet and every output', () => {
    const files = [snippets, outputs].flatMap((folder) => filesIn(folder).map((name) => join(folder, name)));
    expect(files.filter((file) => !includes.some(({ path }) => path === file))).toEqual([]);
  });

  it('show no output that lacks a snippet', () => {
    const names = filesIn(snippets).map((file) => parse(file).name);
    expect(filesIn(outputs).filter((file) => !names.includes(parse(file).name))).toEqual([]);
  });
});

describe('a snippet runs, and prints any output that its page shows', () => {
  it.each(filesIn(snippets))('%s', async (name) => {
    expect(name).toMatch(/\.(sh|ts)$/);
    const { stdout } = await run(name);
    const shown = join(outputs, `${parse(name).name}.txt`);
    if (!existsSync(shown)) return;
    // This keeps the pages true; other tests pin the numbers. `vitest run apps/docs --update` rewrites the files.
    await expect(stdout.replace(/\d+\.\d{8,}/g, (digits) => Number(digits).toFixed(3))).toMatchFileSnapshot(
      shown,
    );
  });
});
