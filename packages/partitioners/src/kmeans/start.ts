import { type Context, createRandom, type Matrix } from '@clustercert/core';
import { runTasks } from '@clustercert/kernels';
import { type Fit, lloyd, type Stopping } from './lloyd.js';
import { seedCentres } from './seeding.js';

/** What all the starts of one run share. */
export interface Problem extends Stopping {
  readonly points: Matrix;
  readonly k: number;
  readonly starts: number;
}

const STAGE = 'Running k-means';

/** ml-kmeans takes an array for each row. A thread makes them once, for all of its starts. */
const rowsOf = new WeakMap<Matrix, number[][]>();

function toArrays({ rows, columns, values }: Matrix): number[][] {
  return Array.from({ length: rows }, (_, row) => {
    const cells = new Array<number>(columns);
    for (let column = 0; column < columns; column++) cells[column] = values[row * columns + column];
    return cells;
  });
}

/** One start, which draws from the random stream of its own number. Workers import it by name. */
export async function runStart(problem: Problem, start: number, context: Context): Promise<Fit> {
  const { points, k, starts } = problem;
  const pause = (): Promise<void> => context.progress(STAGE, start, starts);
  const rows = rowsOf.get(points) ?? toArrays(points);
  rowsOf.set(points, rows);
  const seeds = await seedCentres(points, k, createRandom(context.seed, start), pause);
  const centres = seeds.map((row) => rows[row]);
  return lloyd(rows, centres, problem, pause);
}

/** The start that ends with the least cost; the earliest, on a tie. */
export async function bestStart(shared: Problem, context: Context): Promise<Fit> {
  const inputs = Array.from({ length: shared.starts }, (_, start) => start);
  const tasks = { module: import.meta.url, name: 'runStart', run: runStart, shared, inputs, stage: STAGE };
  return (await runTasks(tasks, context)).reduce((best, fit) => (fit.cost < best.cost ? fit : best));
}
