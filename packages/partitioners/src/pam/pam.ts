import {
  type Context,
  checkK,
  counted,
  type Distances,
  defineMethod,
  type Partition,
  type Weights,
} from '@clustercert/core';
import { repeatOnThreads } from '@clustercert/kernels';
import { splitRowsWarning } from '../cluster-count.js';
import { checkMagnitude } from '../magnitude.js';
import { pairsFit } from '../pairs.js';
import { MOST_ROWS_FOR_CLASSIC, toRowWeights } from './row-weights.js';
import { type Fit, VARIANTS } from './variants.js';

function defaultVariant({ size, condensed }: Distances, context: Context): keyof typeof VARIANTS {
  if (size <= MOST_ROWS_FOR_CLASSIC) return 'classic';
  return condensed || pairsFit(size, context) ? 'faster' : 'clara';
}

function toPartition(fit: Fit, variant: string, context: Context): Partition {
  const { labels, medoids, cost, iterations, converged } = fit;
  checkMagnitude(cost, 'Sums of distances');
  if (fit.repeats) context.warn(splitRowsWarning(medoids.length));
  if (!converged) {
    context.warn(`pam was still improving after ${counted(iterations, 'swap')}. Raise its maxIterations.`);
  }
  return { labels, medoids, details: { variant, cost, iterations, converged } };
}

/**
 * Partitioning around medoids (Kaufman and Rousseeuw). The `classic` variant gives the medoids and labels of R's
 * `pam`. Details: `variant`, `cost` (the total distance to the medoids, each row at its weight),
 * `iterations` (swaps) and `converged`.
 */
export const pam = defineMethod({
  kind: 'partitioner',
  name: 'pam',
  description: 'Partitioning around medoids',
  options: {
    variant: {
      type: 'choice',
      choices: ['classic', 'faster', 'clara'],
      description: 'By default classic up to 10,000 rows, then faster if its matrix fits, else clara',
    },
    maxIterations: { type: 'integer', min: 0, description: 'The most swaps; by default no limit' },
    starts: { type: 'integer', min: 1, description: 'How many samples clara draws; by default 5' },
    sampleSize: {
      type: 'integer',
      min: 3,
      description: "The rows in each of clara's samples; by default 1,000, or 4k if that is more",
    },
  },
  create(options) {
    async function partitionEach(
      distances: Distances,
      ks: readonly number[],
      context: Context,
      weights?: Weights,
    ) {
      for (const k of ks) checkK(k, distances.size);
      const { variant = defaultVariant(distances, context), maxIterations = Infinity } = options;
      const settings = { ...options, maxIterations, weights: toRowWeights(distances.size, weights) };
      const fits = await VARIANTS[variant](distances, ks, settings, context);
      return fits.map((fit) => toPartition(fit, variant, context));
    }
    return {
      needs: 'distances' as const,
      acceptsWeights: true,
      partition: async (distances: Distances, k: number, context: Context, weights?: Weights) =>
        (await partitionEach(distances, [k], context, weights))[0],
      partitionEach,
      repeat: repeatOnThreads({ module: import.meta.url, name: 'pam', options }),
    };
  },
});
