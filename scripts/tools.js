import { spawnSync } from 'node:child_process';
import { ROOT, readManifest } from './workspaces.js';

/** What an npm that called us says of its own job, such as `--global`. A tool that we start must not obey it. */
const INHERITED =
  /^npm_(package_|lifecycle_|config_(global|location|prefix|global_prefix|local_prefix|dry_run|omit|json)$)/i;

/** @returns {NodeJS.ProcessEnv} */
export function toolEnvironment() {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    npm_config_update_notifier: 'false',
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_TELEMETRY_MESSAGE_DISABLED: '1',
  };
}

/**
 * Runs npm quietly. If it fails, shows all that it printed and ends the process.
 * @param {string[]} parameters
 * @param {string} cwd
 */
export function npm(parameters, cwd = ROOT) {
  // On Windows `npm` is a batch file, which cannot be started without a shell.
  const script = process.env.npm_execpath;
  const [command, ...first] = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  const { status, error, stdout, stderr } = spawnSync(command, [...first, ...parameters], {
    cwd,
    env: toolEnvironment(),
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error) throw error;
  if (status === 0) return;
  process.stderr.write(`${stdout}${stderr}\nFailed: npm ${parameters.join(' ')}\n`);
  process.exit(status ?? 1);
}

/**
 * Runs the pnpm that package.json names, fetched by npm, and puts it on PATH for turbo to find.
 * @param {string[]} parameters
 */
export function pnpm(parameters) {
  npm(['exec', '--yes', `--package=${readManifest(ROOT).packageManager}`, '--', 'pnpm', ...parameters]);
}
