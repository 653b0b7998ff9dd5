import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { BIN, workspace } from './cli.js';

const cli = workspace();
cli.write('data.csv', cli.read('iris.csv').replace('species', 'cluster'));
symlinkSync(BIN, cli.path('clustercert'));

function runScript(name, variables = {}) {
  const script = fileURLToPath(new URL(`../../../docs/snippets/schedulers/${name}`, import.meta.url));
  const env = { ...process.env, ...variables, PATH: `${cli.folder}${delimiter}${process.env.PATH}` };
  execFileSync('bash', ['-e', script], { cwd: cli.folder, env, stdio: 'pipe' });
}

const flags = (csv) => csv.split('\n').map((line) => line.split(',')[6]);
const oneRun = () => flags(cli.succeed('score data.csv --labels cluster --target-rate 0.1 --format csv'));

test.runIf(spawnSync('parallel', ['--version']).stdout?.includes('GNU'))(
  'the GNU parallel script flags the rows that one run does',
  () => {
    runScript('parallel.sh');
    expect(flags(cli.read('certainty.csv'))).toEqual(oneRun());
  },
);

test("the Slurm script, given each task's variables, flags the rows that one run does", () => {
  const tasks = [1, 2, 3, 4, 5, 6, 7, 8];
  for (const task of tasks) runScript('shard.sbatch', { SLURM_ARRAY_TASK_ID: task, SLURM_CPUS_PER_TASK: 2 });
  const merged = cli.succeed(
    `merge ${tasks.map((task) => `part-${task}.json`).join(' ')} --target-rate 0.1 --format csv`,
  );
  expect(flags(merged)).toEqual(oneRun());
  expect(flags(merged)).toContain('true');
});
