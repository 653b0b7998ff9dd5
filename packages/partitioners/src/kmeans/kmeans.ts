import { type Context, checkK, counted, defineMethod, type Matrix, type Weights } from '@clustercert/core';
import { methodOption, renumber } from '@clustercert/core/internal';
import { repeatOnThreads } from '@clustercert/kernels';
import { tooFewDistinctRows } from '../cluster-count.js';
import { toCloud } from './cloud.js';
import { countDistinct } from './seeding.js';
import { bestStart } from './start.js';

/**
 * k-means by Lloyd's iterations, keeping the best of several seeded k-means++ starts. Details, all of the best
 * start: `cost` (the within-cluster sum of squares), `iterations` and `converged`.
 * With counts, a seed gives the partition that it gives for the rows repeated in place.
 */
export const kmeans = defineMethod({
  kind: 'partitioner',
  name: 'kmeans',
  description: 'k-means, the best of several k-means++ starts',
  options: {
    starts: { type: 'integer', min: 1, default: 10, description: 'How many seeded starts to try' },
    maxIterations: { type: 'integer', min: 1, default: 300, description: 'The most iterations in one start' },
    tolerance: {
      type: 'number',
      min: 0,
      default: 1e-6,
      description: 'A start ends when an iteration lowers its cost by no more than this fraction',
    },
  },
  create: (options) => ({
    needs: 'coordinates' as const,
    acceptsWeights: true,
    async partition(coordinates: Matrix, k: number, context: Context, weights?: Weights) {
      checkK(k, coordinates.rows);
      const { firstCopies, ...cloud } = toCloud(coordinates, weights, context);
      const distinct = countDistinct(cloud.points, k);
      if (distinct < k) throw tooFewDistinctRows(k, distinct);
      const { labels, ...details } = await bestStart({ ...options, ...cloud, k }, context);
      if (!details.converged) {
        const longer = methodOption('partitioner', 'kmeans', { maxIterations: 10 * options.maxIterations });
        context.warn(
          `kmeans had not converged after ${counted(details.iterations, 'iteration')}. Raise its maxIterations, as in ${longer}.`,
        );
      }
      return { labels: renumber(firstCopies?.map((copy) => labels[copy]) ?? labels).labels, details };
    },
    repeat: repeatOnThreads({ module: import.meta.url, name: 'kmeans', options }),
  }),
});
