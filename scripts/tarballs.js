import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, turbo } from './steps.js';
import { npm } from './tools.js';
import { entryPoints, publishable, ROOT } from './workspaces.js';

/** @import { Manifest, Workspace } from './workspaces.js' */

/**
 * A manifest as users get it. The packages share one version, so a sibling's range is the package's own.
 * @param {Manifest} manifest
 * @returns {Manifest}
 */
function released({ scripts: _scripts, devDependencies: _devDependencies, ...manifest }) {
  return JSON.parse(JSON.stringify(manifest), (_, value) =>
    value === 'workspace:^' ? `^${manifest.version}` : value,
  );
}

/**
 * @param {Workspace} workspace
 * @returns {string}
 */
function readme(workspace) {
  const { name, description, bin } = workspace.manifest;
  const modules = entryPoints(workspace)
    .filter(({ specifier }) => !specifier.endsWith('/internal'))
    .map(({ specifier }) => `\`${specifier}\``);
  const library = modules.length > 0;
  let usage = 'There is nothing to import: `@clustercert/kernels` loads the binary, and works without it.';
  if (bin) usage = '```sh\nclustercert score data.csv -k 3\nclustercert --help\n```';
  if (library)
    usage = `Import from ${modules.join(' or ')}. It is an ES module with types, whose comments describe each export.\nThe \`clustercert\` package has the command line.`;
  return `# ${name}

${description}.

clustercert gives each individual in a hard partition a certainty of belonging to each cluster, by the measures
of Dongmeng Liu and Jinko Graham (arXiv 1704.00352).

${usage}

It needs Node 20 or later${library ? ', or a browser' : ''}, and is under the MIT licence.
`;
}

/**
 * Installs, builds, and writes a tarball of each publishable package into a folder.
 * @param {string} destination An absolute path.
 * @returns {string[]} The tarballs' paths.
 */
export function writeTarballs(destination) {
  mkdirSync(destination, { recursive: true });
  const packages = publishable();
  install();
  turbo(
    'build',
    packages.map(({ manifest }) => manifest.name),
  );
  const stage = mkdtempSync(join(tmpdir(), 'clustercert-pack-'));
  process.once('exit', () => rmSync(stage, { recursive: true }));
  for (const workspace of packages) {
    const { folder, path, manifest } = workspace;
    const copy = join(stage, folder);
    for (const name of manifest.files ?? []) cpSync(join(path, name), join(copy, name), { recursive: true });
    cpSync(join(ROOT, 'LICENSE'), join(copy, 'LICENSE'));
    writeFileSync(join(copy, 'README.md'), readme(workspace));
    writeFileSync(join(copy, 'package.json'), `${JSON.stringify(released(manifest), null, 2)}\n`);
  }
  npm(['pack', '--pack-destination', destination, ...packages.map(({ folder }) => `./${folder}`)], stage);
  return packages.map(({ manifest: { name, version } }) =>
    join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
  );
}
