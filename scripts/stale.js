import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Removes what tsc once wrote for a source file that is gone. Neither tsc nor turbo's cache does so.
 * @param {string} output
 * @param {string} source
 */
export function removeStale(output, source) {
  if (!existsSync(output)) return;
  for (const entry of readdirSync(output, { withFileTypes: true })) {
    const path = join(output, entry.name);
    if (entry.isDirectory()) {
      removeStale(path, join(source, entry.name));
      if (readdirSync(path).length === 0) rmdirSync(path);
    } else {
      const stem = join(source, entry.name.replace(/\.(d\.ts|js)(\.map)?$/, ''));
      if (!['.ts', '.tsx'].some((extension) => existsSync(stem + extension))) rmSync(path);
    }
  }
}
