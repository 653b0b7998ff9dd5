import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Manifest The parts of a package.json that these scripts read.
 * @property {string} name
 * @property {string} version
 * @property {string} [description]
 * @property {boolean} [private]
 * @property {string} [packageManager]
 * @property {string[]} [files]
 * @property {string | Record<string, string>} [bin]
 * @property {Record<string, string>} [exports]
 * @property {Record<string, string>} [scripts]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, string>} [optionalDependencies]
 * @property {Record<string, string>} [devDependencies]
 */

/**
 * @typedef {object} Workspace
 * @property {string} folder From the root, as in `packages/core`.
 * @property {string} path
 * @property {Manifest} manifest
 */

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** @type {(folder: string) => Manifest} */
export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** @returns {Workspace[]} */
export function workspaces() {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(ROOT, folder, 'package.json')))
    .map((folder) => ({ folder, path: join(ROOT, folder), manifest: readManifest(join(ROOT, folder)) }));
}

/** @returns {Workspace[]} */
export function publishable() {
  return workspaces().filter(({ manifest }) => !manifest.private);
}

/**
 * The modules that a package offers: the name to import each by, and its built file.
 * @param {Workspace} workspace
 * @returns {{ specifier: string, file: string }[]}
 */
export function entryPoints({ path, manifest }) {
  return Object.entries(manifest.exports ?? {})
    .filter(([, file]) => file.endsWith('.js'))
    .map(([subpath, file]) => ({ specifier: manifest.name + subpath.slice(1), file: join(path, file) }));
}
