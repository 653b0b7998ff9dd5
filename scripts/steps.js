import { join } from 'node:path';
import { removeStale } from './stale.js';
import { pnpm } from './tools.js';
import { workspaces } from './workspaces.js';

export function install() {
  console.error('Installing dependencies…');
  pnpm([
    'install',
    '--frozen-lockfile',
    '--prod=false',
    '--ignore-scripts',
    '--config.confirmModulesPurge=false',
  ]);
}

/**
 * Runs a task in the workspaces that match the filters, or in all, after building what it needs.
 * @param {'build' | 'typecheck'} task
 * @param {string[]} filters Such as `./packages/*`.
 */
export function turbo(task, filters = []) {
  console.error(task === 'build' ? 'Building…' : 'Checking types…');
  for (const { path, manifest } of workspaces()) {
    if (/\btsc\b/.test(manifest.scripts?.build ?? '')) removeStale(join(path, 'dist'), join(path, 'src'));
  }
  const flags = filters.map((filter) => `--filter=${filter}`);
  pnpm(['exec', 'turbo', 'run', task, '--output-logs=errors-only', '--concurrency=100%', ...flags]);
}
