import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CORE_HELPERS } from '../api/core-pages.js';
import { publicEntries } from '../api/entries.js';
import { exemplified } from '../api/examples.js';
import { entryOf, groupingProblems, namesOn, pages } from '../api/pages.js';
import { createScratch, snippets } from './scratch.js';

describe('the check of groups, which the build runs on the real exports', () => {
  const listed = { core: CORE_HELPERS.split(' ') };
  for (const page of pages) listed[entryOf(page)] = [...(listed[entryOf(page)] ?? []), ...namesOn(page)];

  it('passes when each export is in one group', () => {
    expect(groupingProblems(listed)).toEqual([]);
  });

  it('names an export that is in no group, also of a new package', () => {
    expect(groupingProblems({ ...listed, io: [...listed.io, 'readMore'], maps: ['draw'] })).toEqual([
      'readMore of @clustercert/io is in no group.',
      'draw of @clustercert/maps is in no group.',
    ]);
  });

  it('names a listed export that is gone', () => {
    expect(groupingProblems({ ...listed, scorers: ['silhouette'] })).toEqual([
      'dissimilarity is listed, but @clustercert/scorers does not export it.',
    ]);
  });
});

it('the reference has no internal entry, plugin module or compiled addon', () => {
  const names = publicEntries(new URL('../../../packages/', import.meta.url)).map(({ name }) => name);
  expect(names).toContain('io/node');
  expect(names.filter((name) => /internal|plugin|native/.test(name))).toEqual([]);
});

describe('an example uses its export, and prints what its comments say', () => {
  const examples = exemplified.map((name) => ({
    name,
    source: readFileSync(join(snippets, 'api', `${name}.ts`), 'utf8'),
  }));
  const { cwd, run, remove } = createScratch();
  let printed: string[];

  // They share one process, because loading the packages costs more than most examples do.
  beforeAll(async () => {
    for (const { name, source } of examples)
      writeFileSync(join(cwd, `${name}.mjs`), transformSync(source, { loader: 'ts' }).code);
    const steps = examples.map(
      ({ name }) => `await import('./${name}.mjs').catch(console.log); console.log('---');`,
    );
    const { stdout } = await run(process.execPath, '--input-type=module', '--eval', steps.join('\n'));
    printed = stdout.split('---\n');
  });
  afterAll(remove);

  it.each(examples.map(({ name, source }, at) => [name, source, at]))('%s', (name, source, at) => {
    expect(source).toMatch(new RegExp(`import \\{[^}]*\\b${name}\\b`));
    const promised = Array.from(source.matchAll(/\/\/ → (.*\n)/g), ([, line]) => line);
    expect(printed[at]).toBe(promised.join(''));
  });
});
