import {
  type CheckedOptions,
  type Context,
  checkK,
  counted,
  type Distances,
  defineMethod,
  fillBlock,
  indexRange,
  type OptionDeclarations,
  type Partition,
  requireMemory,
} from '@clustercert/core';
import { methodOption, option } from '@clustercert/core/internal';
import { repeatOnThreads } from '@clustercert/kernels';
import { softPartition } from '../memberships.js';
import { countDistinctClusters, dunnCoefficient, isFlat } from './fuzziness.js';
import { cost, relax, startState } from './relax.js';

const OPTIONS = {
  // The upper bound keeps (1/k)^(2r) clear of underflow.
  exponent: {
    type: 'number',
    above: 1,
    max: 20,
    default: 2,
    description: 'A lower value moves memberships towards 0 and 1',
  },
  maxIterations: { type: 'integer', min: 1, default: 500, description: 'The most passes over the rows' },
  tolerance: {
    type: 'number',
    min: 0,
    default: 1e-7,
    description: 'Stop once no membership changes by more than this',
  },
} as const satisfies OptionDeclarations;

const ROWS_PER_BLOCK = 64;

async function toSquare(distances: Distances, context: Context): Promise<Float64Array> {
  const { size } = distances;
  requireMemory(
    8 * size * size,
    context,
    `fanny's distances between ${counted(size, 'row')}`,
    'Use fewer rows or another method',
  );
  const square = new Float64Array(size * size);
  const everyone = indexRange(0, size);
  for (let start = 0; start < size; start += ROWS_PER_BLOCK) {
    const rows = everyone.subarray(start, start + ROWS_PER_BLOCK);
    fillBlock(distances, rows, everyone, square.subarray(start * size, (start + rows.length) * size));
    await context.progress('Measuring distances', start + rows.length, size);
  }
  return square;
}

async function partition(
  distances: Distances,
  k: number,
  { exponent, maxIterations, tolerance }: CheckedOptions<typeof OPTIONS>,
  context: Context,
): Promise<Partition> {
  checkK(k, distances.size, 1);
  const state = startState(await toSquare(distances, context), distances.size, k, exponent);
  let iterations = 0;
  let converged = false;
  while (!converged && iterations < maxIterations) {
    converged = relax(state) <= tolerance;
    await context.progress('Fitting fuzzy clusters', ++iterations, maxIterations);
  }
  const { memberships } = state;
  const flat = k > 1 && isFlat(memberships);
  const distinctClusters = flat ? 1 : countDistinctClusters(memberships);
  const lower = 1 + Number(((exponent - 1) / 2).toPrecision(2));
  const hint = `Lower its exponent, as in ${methodOption('partitioner', 'fanny', { exponent: lower })}`;
  if (flat) {
    context.warn(`fanny's memberships are all close to 1/${k}, so its clusters mean nothing. ${hint}.`);
  } else if (distinctClusters < k) {
    context.warn(
      `Only ${distinctClusters} of fanny's ${k} clusters differ from one another. ${hint}, or lower ${option('k')}.`,
    );
  }
  if (!converged) {
    context.warn(
      `fanny did not converge in ${counted(iterations, 'iteration')}. ${hint}, or raise maxIterations.`,
    );
  }
  const dunn = dunnCoefficient(memberships);
  return softPartition(memberships, {
    cost: cost(state),
    converged,
    iterations,
    flat,
    distinctClusters,
    dunn,
  });
}

/**
 * Kaufman and Rousseeuw's fuzzy clustering of any dissimilarity, with the memberships of R's `fanny`.
 * Its details are `cost`, `converged`, `iterations`, `flat`, `distinctClusters` and `dunn`.
 */
export const fanny = defineMethod({
  kind: 'partitioner',
  name: 'fanny',
  description: 'Fuzzy clustering with any distance',
  options: OPTIONS,
  create: (options) => ({
    needs: 'distances',
    soft: true,
    partition: (distances: Distances, k: number, context: Context) =>
      partition(distances, k, options, context),
    repeat: repeatOnThreads({ module: import.meta.url, name: 'fanny', options }),
  }),
});
