import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { VERSION } from '../../packages/core/src/base/version.js';
import { removeStale } from '../stale.js';
import { publishable, ROOT, readManifest } from '../workspaces.js';

const manifests = publishable().map(({ manifest }) => manifest);

it('the packages, the root and the version recorded in results all agree', () => {
  expect(new Set([...manifests, readManifest(ROOT)].map(({ version }) => version))).toEqual(
    new Set([VERSION]),
  );
});

it('changesets moves every published package together', () => {
  const { fixed } = JSON.parse(readFileSync(join(ROOT, '.changeset/config.json'), 'utf8'));
  expect(fixed.map((group: string[]) => group.sort())).toEqual([manifests.map(({ name }) => name).sort()]);
});

it('every JavaScript library takes core as a peer, so that an application has one copy', () => {
  const without = manifests.filter(({ peerDependencies }) => !peerDependencies?.['@clustercert/core']);
  expect(without.map(({ name }) => name).sort()).toEqual([
    '@clustercert/core',
    '@clustercert/native',
    'clustercert',
  ]);
});

it('a build removes the output of a source file that is gone, and no other', () => {
  const folder = mkdtempSync(join(tmpdir(), 'clustercert-stale-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const kept = ['a.d.ts', 'a.js', 'b.generated.js', 'c.js'];
  const sources = ['a.ts', 'b.generated.ts', 'c.tsx'].map((name) => `src/${name}`);
  const outputs = [...kept, 'gone.js', 'gone.d.ts', 'moved/a.js'].map((name) => `dist/${name}`);
  for (const file of [...sources, ...outputs]) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), '');
  }
  removeStale(join(folder, 'dist'), join(folder, 'src'));
  expect(readdirSync(join(folder, 'dist')).sort()).toEqual(kept);
});
