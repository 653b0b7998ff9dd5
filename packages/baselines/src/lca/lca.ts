import {
  type CheckedOptions,
  ClustercertError,
  type Context,
  checkK,
  counted,
  createMatrix,
  defineMethod,
  matrixRow,
  type OptionDeclarations,
  type Partition,
  type Table,
  type Weights,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { repeatOnThreads } from '@clustercert/kernels';
import { softPartition } from '../memberships.js';
import { bic, warnUnconverged } from '../mixture.js';
import { expect } from './em.js';
import { toPatterns } from './patterns.js';
import { bestOfStarts } from './starts.js';

const OPTIONS = {
  starts: { type: 'integer', min: 1, max: 10_000, default: 50, description: 'How many random starts to try' },
  maxIterations: { type: 'integer', min: 1, default: 5000, description: 'The most EM steps for one start' },
  tolerance: {
    type: 'number',
    min: 0,
    default: 1e-12,
    description: 'Stop at this relative change in the log-likelihood',
  },
} as const satisfies OptionDeclarations;

async function partition(
  table: Table,
  k: number,
  { starts, maxIterations, tolerance }: CheckedOptions<typeof OPTIONS>,
  context: Context,
  weights?: Weights,
): Promise<Partition> {
  checkK(k, table.size, 1);
  const { patterns, patternOfRow, total } = toPatterns(table, weights);
  const distinct = patterns.counts.length;
  if (k > distinct) {
    throw new ClustercertError(
      'invalid-k',
      `k is ${k}, but the data has ${counted(distinct, 'distinct row')}. Lower ${option('k')}, or add columns.`,
    );
  }
  const model = await bestOfStarts({ patterns, maxIterations, tolerance }, k, starts, context);
  const posterior = createMatrix(distinct, k);
  expect(patterns, model, posterior);
  const memberships = createMatrix(table.size, k);
  for (const [row, pattern] of patternOfRow.entries())
    memberships.values.set(matrixRow(posterior, pattern), row * k);

  const { logLikelihood, converged, iterations } = model;
  const { itemStarts } = patterns;
  const levelCounts = Array.from(itemStarts.subarray(1), (end, item) => end - itemStarts[item]);
  const parameters = k - 1 + k * levelCounts.reduce((sum, levels) => sum + levels - 1, 0);
  const cells = levelCounts.reduce((product, levels) => product * levels, 1);
  if (parameters >= cells) {
    context.warn(
      `lca has ${counted(parameters, 'parameter')} for ${counted(cells, 'possible answer pattern')}, so many different memberships fit equally well. Lower ${option('k')}, or add columns.`,
    );
  }
  if (!converged) warnUnconverged('lca', iterations, context);
  return softPartition(memberships, {
    logLikelihood,
    parameters,
    bic: bic(logLikelihood, parameters, total),
    converged,
    iterations,
    starts,
  });
}

/**
 * Latent class analysis: a mixture in which the items are independent within each class. A row with missing
 * cells counts through those that it has. Its details are `logLikelihood`, `parameters`, `bic` (lower is
 * better), `converged`, `iterations` and `starts`. Each row's log-likelihood counts at its weight.
 */
export const lca = defineMethod({
  kind: 'partitioner',
  name: 'lca',
  description: 'Latent classes of categorical columns; missing cells are allowed',
  options: OPTIONS,
  create: (options) => ({
    needs: 'table',
    accepts: 'categorical',
    allowsMissing: true,
    soft: true,
    acceptsWeights: true,
    partition: (table: Table, k: number, context: Context, weights?: Weights) =>
      partition(table, k, options, context, weights),
    repeat: repeatOnThreads({ module: import.meta.url, name: 'lca', options }),
  }),
});
