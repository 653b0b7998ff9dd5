import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const path = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));
const read = (name: string): string => readFileSync(path(name), 'utf8');
const isSibling = (name: string): boolean => name.startsWith('@clustercert/');

it("the command declares its siblings' libraries, which its bundle imports, at the same versions", () => {
  const own = JSON.parse(read('package.json'));
  const libraries = {};
  for (const sibling of Object.keys(own.dependencies).filter(isSibling)) {
    const { dependencies = {}, optionalDependencies = {} } = JSON.parse(
      read(`node_modules/${sibling}/package.json`),
    );
    expect(own.optionalDependencies).toMatchObject(optionalDependencies);
    for (const name of Object.keys(dependencies)) if (!isSibling(name)) libraries[name] = dependencies[name];
  }
  expect(libraries).toHaveProperty('h5wasm');
  expect(own.dependencies).toMatchObject(libraries);
});

it("the command starts from two files, which import nothing else but Node's own modules", () => {
  const importsOf = (file: string): string[] =>
    Array.from(read(`dist/${file}`).matchAll(/^import .*'(?!node:)(.*)';$/gm), ([, specifier]) => specifier);
  expect(importsOf('main.js')).toEqual(['./libraries.js']);
  expect(importsOf('libraries.js')).toEqual([]);
});

it('a worker finds its own file in the bundle, and each task under its name', async () => {
  const files = readdirSync(path('dist'));
  expect(files).toContain('clustercert-worker.js');
  const tasks = files.flatMap((file) => [
    ...read(`dist/${file}`).matchAll(/module: new URL\('(.*?)', import\.meta\.url\)\.href,\s+name: "(\w+)"/g),
  ]);
  expect(tasks.map(([, , name]) => name)).toEqual(expect.arrayContaining(['sumTile', 'runStart', 'pam']));
  for (const [, file, name] of tasks)
    expect((await import(path(`dist/${file}`)))[name], `${name} in ${file}`).toBeTypeOf('function');
});

it('the bundle carries the licences of the libraries inside it', () => {
  expect(read('dist/THIRD-PARTY-LICENSES.txt')).toContain(read('node_modules/commander/LICENSE'));
});
