import { describe, expect, it } from 'vitest';
import { type Manifest, publishable, ROOT, readManifest, type Workspace, workspaces } from '../workspaces.js';
import {
  atRunTimeOf,
  forbiddenImports,
  MAY_IMPORT,
  undeclaredImports,
  unusedDependencies,
} from './import-rules.js';
import { sourcesIn, toSource } from './sources.js';

const all = workspaces();

it('CONTRIBUTING.md has a row for each workspace, and no other', () => {
  expect([...MAY_IMPORT.keys()].sort()).toEqual(all.map(({ folder }) => folder).sort());
});

describe.each(all.map((workspace) => [workspace.folder, workspace] as const))('%s', (folder, workspace) => {
  const sources = sourcesIn(folder);

  it('imports only the workspaces that it may', () => {
    expect(forbiddenImports(workspace, sources)).toEqual([]);
  });

  it('declares all that it imports', () => {
    expect(undeclaredImports(workspace, sources)).toEqual([]);
  });

  it('uses all that it declares', () => {
    // The site documents every published package, so each must be built before it.
    const documented = folder === 'apps/docs' ? publishable().map(({ manifest }) => manifest.name) : [];
    // The command's bundle imports the packages' own dependencies, and its own test holds it to that list.
    const bundled =
      folder === 'apps/cli'
        ? publishable()
            .filter((other) => other.folder !== folder)
            .flatMap(({ manifest }) => atRunTimeOf(manifest))
        : [];
    const excused = [...documented, ...bundled];
    const used = folder === 'apps/docs' ? [...sources, ...sourcesIn('docs/snippets')] : sources;
    expect(unusedDependencies(workspace, used).filter((name) => !excused.includes(name))).toEqual([]);
  });
});

it('the root uses all that it declares', () => {
  const root = { folder: '.', path: ROOT, manifest: readManifest(ROOT) };
  expect(unusedDependencies(root, ['packages', 'apps', 'scripts'].flatMap(sourcesIn))).toEqual([]);
});

describe('these checks', () => {
  const scorers = all.find(({ folder }) => folder === 'packages/scorers') as Workspace;
  const declaring = (more: Partial<Manifest>): Workspace => ({
    ...scorers,
    manifest: { name: '@clustercert/scorers', version: '1.0.0', ...more },
  });
  const file = 'packages/scorers/src/bad.ts';

  it.each([
    ["import { readData } from '@clustercert/io';", 'imports packages/io'],
    ["await import('@clustercert/io/node');", 'imports packages/io'],
    ["export type { Guard } from '../../core/src/methods/guard.js';", 'reaches into packages/core'],
  ])('catch %s', (text, finding) => {
    expect(forbiddenImports(scorers, [toSource(file, text)])).toEqual([`${file} ${finding}`]);
  });

  it('catch a dependency that is forbidden, and one that is unused', () => {
    const workspace = declaring({ dependencies: { '@clustercert/io': 'workspace:^' } });
    expect(forbiddenImports(workspace, [])).toEqual(['packages/scorers depends on packages/io']);
    expect(unusedDependencies(workspace, [])).toEqual(['@clustercert/io']);
  });

  it('catch published code that imports a dev dependency', () => {
    expect(undeclaredImports(scorers, [toSource(file, "import 'vitest';")])).toEqual([`${file}: vitest`]);
  });
});
