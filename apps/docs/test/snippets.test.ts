import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, it, onTestFinished } from 'vitest';
import { interpreters } from './interpreters.js';
import { createScratch, docs, snippets } from './scratch.js';

const outputs = join(snippets, 'output');

/** The files of a folder and of its gallery, as paths from the folder. */
function filesIn(folder) {
  return ['', 'gallery'].flatMap((part) =>
    readdirSync(join(folder, part), { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ name }) => join(part, name)),
  );
}

const outputOf = (snippet) => snippet.replace(/\.\w+$/, '.txt');

const includes = filesIn(docs)
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    Array.from(
      readFileSync(join(docs, page), 'utf8').matchAll(/^\s*<<<\s*(@\/)?([^\s#{]+)/gm),
      ([, root, path]) => ({
        page,
        path: resolve(docs, root ? '' : dirname(page), path),
      }),
    ),
  );

async function run(name) {
  const { cwd, run, remove } = createScratch();
  onTestFinished(remove);
  const command = interpreters[extname(name)];
  if (name.endsWith('.sh')) return run(command, '-e', name);
  if (!name.endsWith('.ts')) return run(command, name);
  const { code } = transformSync(readFileSync(join(cwd, name), 'utf8'), { loader: 'ts' });
  writeFileSync(join(cwd, `${name}.mjs`), code);
  return run(command, `${name}.mjs`);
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
    const expected = filesIn(snippets).map(outputOf);
    expect(filesIn(outputs).filter((file) => !expected.includes(file))).toEqual([]);
  });
});

describe('a snippet runs, and prints any output that its page shows', () => {
  it.for(filesIn(snippets))('%s', async (name, { skip }) => {
    expect(Object.keys(interpreters)).toContain(extname(name));
    skip(!interpreters[extname(name)]);
    const { stdout } = await run(name);
    const shown = join(outputs, outputOf(name));
    if (!existsSync(shown)) return;
    // This keeps the pages true; other tests pin the numbers. `vitest run apps/docs --update` rewrites the files.
    await expect(stdout.replace(/\d+\.\d{8,}/g, (digits) => Number(digits).toFixed(3))).toMatchFileSnapshot(
      shown,
    );
  });
});
