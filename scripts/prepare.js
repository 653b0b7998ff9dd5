// Makes this repository installable from its git URL. npm cannot follow `workspace:` ranges, so the command is
// installed from its tarballs into standalone/, which is all that the root package ships.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { undoGlobalLink } from './global-link.js';
import { writeTarballs } from './tarballs.js';
import { npm } from './tools.js';
import { ROOT, readManifest } from './workspaces.js';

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

// `prepare` runs on every install inside a checkout too, where npm_package_resolved is not set. It is this
// folder when npm is about to pack the root, as for a git URL, and something else when npm links the root.
const { npm_package_resolved: resolved, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_ } = process.env;
const packing = resolved !== undefined && existsSync(resolved);
// npm sets the last of these in the install that it runs inside its clone, before it packs.
const linkingForUser = resolved !== undefined && !packing && !_PACOTE_NO_PREPARE_;
const isGlobal = process.env.npm_config_global === 'true' || process.env.npm_config_location === 'global';
if (packing && isGlobal && prefix) undoGlobalLink(prefix, readManifest(ROOT).name, ROOT);
if (packing || linkingForUser) assemble();
