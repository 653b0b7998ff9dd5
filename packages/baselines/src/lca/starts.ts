import type { Context } from '@clustercert/core';
import { runTasks } from '@clustercert/kernels';
import { type ClassModel, type ClassProblem, improve, randomModel } from './em.js';

export { improve };

/**
 * Each round takes the starts to this many iterations, and then drops the worse half. Ranking sooner than
 * this favours the starts that climb fast over those that climb highest.
 */
const ROUNDS = [16, 64, 128, 256];

/** The best fit from random starts, by short runs and then long ones (Biernacki, Celeux and Govaert). */
export async function bestOfStarts(
  problem: ClassProblem,
  k: number,
  starts: number,
  context: Context,
): Promise<ClassModel> {
  const advance = async (inputs: ClassModel[], shared: ClassProblem): Promise<ClassModel[]> => {
    const job = { module: import.meta.url, name: 'improve', run: improve, stage: 'Fitting latent classes' };
    const models = await runTasks({ ...job, shared, inputs }, context);
    return models.sort((first, second) => second.logLikelihood - first.logLikelihood);
  };
  let models = Array.from({ length: starts }, (_, start) =>
    randomModel(problem.patterns, k, context.seed, start),
  );
  for (const iterations of ROUNDS) {
    const maxIterations = Math.min(iterations, problem.maxIterations);
    models = await advance(models, { ...problem, maxIterations });
    models = models.slice(0, Math.ceil(models.length / 2));
  }
  return (await advance(models, problem))[0];
}
