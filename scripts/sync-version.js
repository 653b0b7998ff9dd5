// Copies the version that changesets gave the packages to the two places that it does not know of.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, readManifest } from './workspaces.js';

const { version } = readManifest(join(ROOT, 'packages/core'));
const places = {
  'package.json': /(?<="version": ")[^"]+/,
  'packages/core/src/base/version.ts': /(?<=VERSION = ')[^']+/,
};
for (const [file, pattern] of Object.entries(places)) {
  const path = join(ROOT, file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(pattern, version));
}
