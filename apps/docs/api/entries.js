import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Entry One importable module.
 * @property {string} name What users import, less the scope: `io/node`.
 * @property {string} description
 * @property {string} source The path of its TypeScript.
 * @property {string} built The URL of its JavaScript.
 */

/**
 * The modules of every public package. Plugin modules are left out, as each has only its default export.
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
        description: manifest.description + (path === './node' ? ': the parts that need Node' : ''),
        source: fileURLToPath(new URL(target.replace('dist', 'src').replace(/js$/, 'ts'), folder)),
        built: new URL(target, folder).href,
      }));
  });
}
