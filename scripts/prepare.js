// Makes this repository installable from its git URL. npm cannot follow `workspace:` ranges, so the command is
// installed from its tarballs into standalone/, which is all that the root package ships. It is not bundled,
// since worker threads find their tasks by module and export name.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeTarballs } from './tarballs.js';
import { npm } from './tools.js';
import { ROOT } from './workspaces.js';

function assemble() {
  const standalone = join(ROOT, 'standalone');
  const tarballs = join(standalone, 'tarballs');
  rmSync(standalone, { recursive: true, force: true });
  mkdirSync(standalone);
  writeFileSync(join(standalone, 'package.json'), '{ "private": true }\n');
  const flags = ['--no-save', '--no-audit', '--no-bin-links', '--ignore-scripts'];
  npm(['install', ...flags, ...writeTarballs(tarballs)], standalone);
  rmSync(tarballs, { recursive: true });
}

// `prepare` also runs on every install inside a checkout. npm sets this only when it packs or installs the root.
if (process.env.npm_package_resolved) assemble();
