import { type Context, createRandom } from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import { runTasks } from '@clustercert/kernels';
import { createCentreKernel } from '@clustercert/kernels/internal';
import { lloyd } from './lloyd.js';
import { plainKernel } from './plain-kernel.js';
import type { Fit, Problem } from './problem.js';
import { seedCentres } from './seeding.js';

const STAGE = 'Running k-means';

/** One start, which draws from the random stream of its own number. Workers import it by name. */
export async function runStart(problem: Problem, start: number, context: Context): Promise<Fit> {
  const { points, weights, k, starts } = problem;
  const pause = (): Promise<void> => context.progress(STAGE, start, starts);
  const kernel = createCentreKernel(points, weights) ?? (await plainKernel(problem));
  const seeds = await seedCentres(problem, kernel, k, createRandom(context.seed, start), pause);
  return lloyd(problem, kernel, selectMatrixRows(points, seeds).values, pause);
}

/** The start that ends with the least cost; the earliest, on a tie. */
export async function bestStart(shared: Problem, context: Context): Promise<Fit> {
  const inputs = Array.from({ length: shared.starts }, (_, start) => start);
  const tasks = { module: import.meta.url, name: 'runStart', run: runStart, shared, inputs, stage: STAGE };
  return (await runTasks(tasks, context)).reduce((best, fit) => (fit.cost < best.cost ? fit : best));
}
