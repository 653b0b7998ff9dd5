import {
  type CheckedOptions,
  ClustercertError,
  type Context,
  checkK,
  counted,
  createMatrix,
  defineMethod,
  type Matrix,
  type OptionDeclarations,
  type Partition,
  requireMemory,
  type Table,
  toMatrix,
} from '@clustercert/core';
import { methodOption } from '@clustercert/core/internal';
import { repeatOnThreads, runTasks } from '@clustercert/kernels';
import { softPartition } from '../memberships.js';
import { bic, warnUnconverged } from '../mixture.js';
import { usableColumns } from './columns.js';
import { expect } from './components.js';
import { fitMixture, STAGE } from './em.js';
import { constraints, countParameters, MULTIVARIATE, modelsToTry, UNIVARIATE } from './models.js';
import { findStart, hasLoneRow } from './starts.js';

export { fitMixture };

const OPTIONS = {
  model: {
    type: 'choice',
    choices: [...MULTIVARIATE, ...UNIVARIATE],
    description: "The covariance model, by mclust's name. By default, the one with the best BIC",
  },
  starts: {
    type: 'integer',
    min: 1,
    max: 1000,
    default: 1,
    description: 'How many hierarchical starts to try',
  },
  maxIterations: { type: 'integer', min: 1, default: 1000, description: 'The most EM steps for one model' },
  tolerance: {
    type: 'number',
    min: 0,
    default: 1e-5,
    description: 'Stop at this relative change in the log-likelihood',
  },
} as const satisfies OptionDeclarations;

/** About how many square matrices an M-step holds for each component. */
const MATRICES_PER_COMPONENT = 6;

async function partition(
  data: Matrix,
  k: number,
  { model: named, starts: startCount, maxIterations, tolerance }: CheckedOptions<typeof OPTIONS>,
  context: Context,
): Promise<Partition> {
  checkK(k, data.rows, 1);
  const { points, variances: columnVariances } = usableColumns(data, context);
  const models = modelsToTry(named, points);
  if (models.some((model) => constraints(model).orientation !== 'I')) {
    const bytes = 8 * MATRICES_PER_COMPONENT * k * points.columns ** 2;
    const what = `Full covariances over ${counted(points.columns, 'column')}`;
    requireMemory(
      bytes,
      context,
      what,
      `Use ${methodOption('reduce', 'pca')} or ${methodOption('partitioner', 'gaussian', { model: 'VVI' })}`,
    );
  }
  const starts: Int32Array[] = [];
  while (starts.length < startCount) starts.push(await findStart(points, k, starts.length, context));
  const attempts = models.flatMap((model) => starts.map((_, start) => ({ model, start })));
  const shared = { points, columnVariances, k, starts, maxIterations, tolerance };
  const job = { module: import.meta.url, name: 'fitMixture', run: fitMixture, stage: STAGE };
  const fits = (await runTasks({ ...job, shared, inputs: attempts }, context))
    .filter((fit) => fit !== undefined)
    .map((fit) => {
      const parameters = countParameters(fit.model, points.columns, k);
      return { ...fit, parameters, bic: bic(fit.logLikelihood, parameters, points.rows) };
    });
  if (fits.length === 0) {
    throw new ClustercertError(
      'fit-failed',
      `gaussian found no fit with k = ${k}: under ${named ? `model ${named}` : 'every model'} a component collapsed onto too few distinct rows. Lower -k, ${named ? 'name a simpler model or none, ' : ''}or try gaussian:starts=${10 * startCount}.`,
    );
  }
  // Models that coincide, as many do when k = 1, differ only by rounding.
  const best = fits.reduce((held, fit) => (fit.bic < held.bic - 1e-6 ? fit : held));
  if (startCount === 1 && hasLoneRow(starts[0], k)) {
    context.warn(
      "gaussian's start gave a component only one row, so a much better fit may exist. Try gaussian:starts=5.",
    );
  }
  if (!best.converged) warnUnconverged('gaussian', best.iterations, context);
  const memberships = createMatrix(points.rows, k);
  expect(points, best.components, memberships);
  const { model, logLikelihood, parameters, converged, iterations } = best;
  return softPartition(memberships, {
    model,
    logLikelihood,
    parameters,
    bic: best.bic,
    converged,
    iterations,
    starts: startCount,
    collapsed: attempts.length - fits.length,
    collapsedModels: models.filter((tried) => fits.every((fit) => fit.model !== tried)),
  });
}

/**
 * A Gaussian mixture, fitted by EM under each of mclust's covariance models and chosen by BIC. Its details are
 * `model`, `logLikelihood`, `parameters`, `bic` (lower is better), `converged`, `iterations`, `starts`,
 * `collapsed` (how many fits were dropped) and `collapsedModels` (those with no fit left).
 */
export const gaussian = defineMethod({
  kind: 'partitioner',
  name: 'gaussian',
  description: 'A Gaussian mixture, with its covariance model chosen by BIC',
  options: OPTIONS,
  create: (options) => ({
    // A model of the features themselves, whatever the dissimilarity makes of them.
    needs: 'table',
    accepts: 'numeric',
    soft: true,
    partition: (table: Table, k: number, context: Context) => partition(toMatrix(table), k, options, context),
    repeat: repeatOnThreads({ module: import.meta.url, name: 'gaussian', options }),
  }),
});
