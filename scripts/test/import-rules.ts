import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Manifest, publishable, ROOT, readManifest, type Workspace, workspaces } from '../workspaces.js';
import type { Source } from './sources.js';

const all = workspaces();
const libraries = publishable()
  .filter(({ folder }) => folder.startsWith('packages/'))
  .map(({ folder }) => basename(folder));

/** For each folder, the folders that it may import, by their last name. The table in CONTRIBUTING.md declares them. */
export const MAY_IMPORT = new Map(
  Array.from(
    readFileSync(join(ROOT, 'CONTRIBUTING.md'), 'utf8').matchAll(
      /^\| ((?:packages|apps)\/\S+) +\|.*\|(.*)\|\r?$/gm,
    ),
    ([, folder, list]) => [
      folder,
      list.split(',').flatMap((name) => (name.trim() === 'any package' ? libraries : name.trim())),
    ],
  ),
);

const names = (...lists: (Record<string, string> | undefined)[]): string[] =>
  Object.keys(Object.assign({}, ...lists));

export const atRunTimeOf = ({ dependencies, peerDependencies, optionalDependencies }: Manifest): string[] =>
  names(dependencies, peerDependencies, optionalDependencies);

const isShipped = ({ folder }: Workspace, { file }: Source): boolean =>
  ['src', 'bin'].some((part) => file.startsWith(`${folder}/${part}/`));

/** Where a workspace's manifest or shipped source reaches a workspace that the table does not allow. */
export function forbiddenImports(workspace: Workspace, sources: readonly Source[]): string[] {
  const { folder, manifest } = workspace;
  const shipped = sources.filter((source) => isShipped(workspace, source));
  return all
    .filter((other) => other.folder !== folder)
    .flatMap(({ folder: other, manifest: { name } }) => {
      const allowed = MAY_IMPORT.get(folder)?.includes(basename(other));
      const byName = shipped.filter(({ packages }) => packages.includes(name));
      const byPath = shipped.filter(({ files }) => files.some((file) => file.startsWith(`${other}/`)));
      const listed = atRunTimeOf(manifest).includes(name);
      return [
        ...(listed && !allowed ? [`${folder} depends on ${other}`] : []),
        ...(allowed ? [] : byName).map(({ file }) => `${file} imports ${other}`),
        // A path into another folder does not survive packing.
        ...(allowed && manifest.private ? [] : byPath).map(({ file }) => `${file} reaches into ${other}`),
      ];
    });
}

/** Imports that work here only by luck. Code that is not published may use dev dependencies, the root's too. */
export function undeclaredImports(workspace: Workspace, sources: readonly Source[]): string[] {
  const { manifest } = workspace;
  const atRunTime = [manifest.name, ...atRunTimeOf(manifest)];
  const inDevelopment = [
    ...atRunTime,
    ...names(manifest.devDependencies, readManifest(ROOT).devDependencies),
  ];
  return sources.flatMap((source) => {
    const declared = !manifest.private && isShipped(workspace, source) ? atRunTime : inDevelopment;
    return source.packages
      .filter((name) => !declared.includes(name))
      .map((name) => `${source.file}: ${name}`);
  });
}

/** Whether code names a package, as in an import or a tool's settings. */
function isNamed(name: string, sources: readonly Source[]): boolean {
  return sources.some(({ text }) =>
    [`'${name}'`, `'${name}/`, `\`${name}/`].some((quoted) => text.includes(quoted)),
  );
}

function isRun(name: string, path: string, { scripts = {} }: Manifest): boolean {
  const { bin = {} } = readManifest(join(path, 'node_modules', name));
  const words = Object.values(scripts).join(' ').split(' ');
  return (typeof bin === 'string' ? [basename(name)] : Object.keys(bin)).some((command) =>
    words.includes(command),
  );
}

/** Dependencies that no shipped code names, and dev dependencies that no code names and no script runs. */
export function unusedDependencies(workspace: Workspace, sources: readonly Source[]): string[] {
  const { path, manifest } = workspace;
  const shipped = sources.filter((source) => isShipped(workspace, source));
  const isUsedByCode = (name: string): boolean =>
    name === '@types/node' || isNamed(name.replace('@types/', ''), sources);
  return [
    ...atRunTimeOf(manifest).filter((name) => !isNamed(name, shipped)),
    ...names(manifest.devDependencies).filter((name) => !isUsedByCode(name) && !isRun(name, path, manifest)),
  ];
}
