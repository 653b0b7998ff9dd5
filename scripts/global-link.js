import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * To prepare a git dependency, npm 10 and 11 run `npm install` in a temporary clone, and let `--global` leak
 * into it. That links the clone where the package is about to be unpacked, so the package is deleted along with
 * the clone. This puts back the empty folder that was there. It touches nothing but a link to `clone`.
 * @param {string} prefix npm's global prefix.
 * @param {string} name
 * @param {string} clone
 */
export function undoGlobalLink(prefix, name, clone) {
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || realpathSync(place) !== realpathSync(clone)) return;
  unlinkSync(place);
  mkdirSync(place);
}
