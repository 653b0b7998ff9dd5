import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { kernelsToTime } from './kernels.js';
import { markdownTable } from './markdown.js';
import { clustercert, describeCost, run, typical } from './process.js';

const IRIS = fileURLToPath(new URL('../../../packages/fixtures/data/iris.csv', import.meta.url));

/** These runs are short and vary widely, so each repeat has several. */
const RUNS_PER_REPEAT = 7;

/** Scoring the irises with each kernel, in turn with a Node that does nothing. */
export function startupTable(folder: string, repeats: number): string {
  const score = clustercert('score', IRIS, '--labels', 'species', '-o', join(folder, 'iris.csv'));
  const commands = [
    { title: '`node -e 0`', command: [process.execPath, '-e', '0'], env: {} },
    ...kernelsToTime().map(({ title, env }) => ({
      title: `Scoring the irises, ${title}`,
      command: score,
      env,
    })),
  ];
  const rounds = Array.from({ length: RUNS_PER_REPEAT * repeats }, () =>
    commands.map(({ command, env }) => run(command, env)),
  );
  const costs = commands.map((_, at) => typical(rounds.map((round) => round[at])));
  const rows = costs.map((cost, at) => [
    commands[at].title,
    describeCost(cost),
    (cost.seconds / costs[0].seconds).toFixed(1),
  ]);
  return markdownTable(['command', 'run', 'times as long'], rows);
}
