import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Entry One importable module.
 * @property {string} name What users import, less the scope: `io/node`.
 * @property {string} source The path of its TypeScript.
 * @property {string} built The URL of its JavaScript.
 */

/**
 * The modules of every public package that are built from an index.ts. That leaves out `./plugin`, which has
 * only its default export, `./internal`, which is for the other packages, and compiled addons.
 * @param {URL} packages The folder of packages.
 * @returns {Entry[]}
 */
export function publicEntries(packages) {
  return readdirSync(packages).flatMap((name) => {
    const folder = new URL(`${name}/`, packages);
    const manifest = JSON.parse(readFileSync(new URL('package.json', folder), 'utf8'));
    if (manifest.private) return [];
    return Object.entries(manifest.exports)
      .filter(([, target]) => target.endsWith('/index.js'))
      .map(([path, target]) => ({
        name: name + path.slice(1),
        source: fileURLToPath(new URL(target.replace('dist', 'src').replace(/js$/, 'ts'), folder)),
        built: new URL(target, folder).href,
      }));
  });
}
