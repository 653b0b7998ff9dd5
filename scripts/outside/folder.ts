import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { ROOT } from '../workspaces.js';

/** A user's shell: none of the checkout's tools on PATH, and none of the settings that ran these tests. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|INIT_CWD|NODE_(ENV|PATH)|VITEST)/.test(name),
    ),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  npm_config_audit: 'false',
  NO_COLOR: '1',
  ROOT,
};

/** A folder outside the checkout. */
export interface Folder {
  readonly path: string;
  /** Runs a bash script there, with the checkout's path in ROOT, and gives its standard output. */
  run(script: string): Promise<string>;
  /** Copies in a file, or a folder's contents, from the checkout. */
  copy(from: string, to?: string): void;
  folder(name: string): Folder;
}

function at(path: string): Folder {
  mkdirSync(path, { recursive: true });
  return {
    path,
    async run(script) {
      const running = promisify(execFile)('bash', ['-euc', script], { cwd: path, env, maxBuffer: 2 ** 28 });
      const { stdout } = await running.catch((error) => {
        throw new Error(`${error.message}\n${error.stdout}`);
      });
      return stdout;
    },
    copy: (from, to = '.') => cpSync(join(ROOT, from), join(path, to), { recursive: true }),
    folder: (name) => at(join(path, name)),
  };
}

/** An empty folder that lasts as long as the calling test file. */
export function scratch(): Folder {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'clustercert-outside-')));
  afterAll(() => rmSync(path, { recursive: true }));
  return at(path);
}
