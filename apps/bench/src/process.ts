import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What one whole process took. */
export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const CLI = join(
  dirname(createRequire(import.meta.url).resolve('clustercert/package.json')),
  'bin/clustercert.js',
);

export function clustercert(...args: string[]): string[] {
  return [process.execPath, CLI, ...args];
}

/** Debian's Python is the one that sees Debian's packages. */
export function peer(script: string, ...args: string[]): string[] {
  const runner = script.endsWith('.R') ? 'Rscript' : (process.env.PYTHON ?? '/usr/bin/python3');
  return [runner, fileURLToPath(new URL(`../peers/${script}`, import.meta.url)), ...args];
}

/** Runs a command under GNU time, with nothing in the environment to hold OpenBLAS back or to help Node. */
export function run(command: readonly string[], variables: Readonly<Record<string, string>> = {}): Cost {
  const env = Object.fromEntries(
    Object.entries({ ...process.env, ...variables }).filter(
      ([name]) => !/^(OPENBLAS_|NODE_OPTIONS$)/.test(name),
    ),
  );
  const start = performance.now();
  const { status, stderr, error } = spawnSync('time', ['-f', '%M', ...command], { env, encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) {
    throw new Error(
      `${command.join(' ')} failed. docs/performance.md lists what to install.\n${error?.message ?? stderr}`,
    );
  }
  return { seconds, megabytes: (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6 };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median time and the greatest memory of several runs. */
export function typical(costs: readonly Cost[]): Cost {
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...costs.map(({ megabytes }) => megabytes)),
  };
}

export function describeCost({ seconds, megabytes }: Cost): string {
  return `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
}
