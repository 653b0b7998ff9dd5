import { type Context, checkK, counted, defineMethod, type Matrix } from '@clustercert/core';
import { repeatOnThreads } from '@clustercert/kernels';
import { centred } from '../centring.js';
import { tooFewDistinctRows } from '../cluster-count.js';
import { renumber } from '../numbering.js';
import { countDistinct } from './seeding.js';
import { bestStart } from './start.js';

/**
 * k-means by Lloyd's iterations, keeping the best of several seeded k-means++ starts. Details, all of the best
 * start: `cost` (the within-cluster sum of squares), `iterations` and `converged`.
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
      description: 'A start ends when an iteration lowers its cost by no more than this share',
    },
  },
  create: (options) => ({
    needs: 'coordinates' as const,
    async partition(coordinates: Matrix, k: number, context: Context) {
      checkK(k, coordinates.rows);
      const points = centred(coordinates);
      const distinct = countDistinct(points, k);
      if (distinct < k) throw tooFewDistinctRows(k, distinct);
      const { labels, ...details } = await bestStart({ ...options, points, k }, context);
      if (!details.converged) {
        context.warn(
          `kmeans had not converged after ${counted(details.iterations, 'iteration')}. Raise its maxIterations.`,
        );
      }
      renumber(labels, k);
      return { labels, details };
    },
    repeat: repeatOnThreads({ module: import.meta.url, name: 'kmeans', options }),
  }),
});
