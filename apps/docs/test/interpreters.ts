import { spawnSync } from 'node:child_process';

/** The first of `commands` that can run the probe. Without one, it says so and gives undefined, except in CI. */
function find(what: string, commands: string[], probe: string[]): string | undefined {
  const found = commands.find((command) => spawnSync(command, probe).status === 0);
  // CI must not pass without the recipes, so there they run with the usual command, and fail.
  if (found || process.env.CI === 'true') return found ?? commands[0];
  process.stderr.write(`No ${what} on PATH: left out the test of its recipe.\n`);
  return undefined;
}

/** The command that runs each kind of snippet, or undefined if this machine lacks it. */
export const interpreters: Record<string, string | undefined> = {
  '.sh': 'bash',
  '.ts': process.execPath,
  '.R': find('Rscript', ['Rscript'], ['--version']),
  // Debian's pandas belongs to the system's Python, which pyenv or a virtual environment may hide.
  '.py': find('python3 with pandas', ['python3', '/usr/bin/python3'], ['-c', 'import pandas']),
};
