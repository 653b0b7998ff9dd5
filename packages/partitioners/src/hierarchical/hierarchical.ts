import { type Context, checkK, type Distances, defineMethod, type Weights } from '@clustercert/core';
import { repeatOnThreads } from '@clustercert/kernels';
import { splitRowsWarning } from '../cluster-count.js';
import { LINKAGES } from './linkages.js';
import { cut } from './merges.js';
import { chooseAlgorithm, growWeightedTree } from './tree.js';

/**
 * Agglomerative clustering, with the linkages of R's `hclust` and the labels of its `cutree`.
 * A row of weight w starts as a cluster of w identical rows. Single, complete, McQuitty's and median linkage take
 * no account of a cluster's size, so weights leave their trees as they are.
 * Details: the `algorithm` that ran, the `height` of the last merge made, and the `nextHeight`.
 */
export const hierarchical = defineMethod({
  kind: 'partitioner',
  name: 'hierarchical',
  description: 'Agglomerative clustering, cut into k clusters',
  options: {
    linkage: {
      type: 'choice',
      choices: LINKAGES,
      default: 'ward.D2',
      description: "How far apart two clusters are, as in R's hclust",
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
      const algorithm = chooseAlgorithm(distances, options.linkage, context);
      const merges = await growWeightedTree(distances, options.linkage, algorithm, context, weights);
      return ks.map((k) => {
        const [{ height }, { height: nextHeight }] = merges.slice(-k);
        if (nextHeight === 0) context.warn(splitRowsWarning(k));
        return { labels: cut(merges, k), details: { algorithm, height, nextHeight } };
      });
    }
    return {
      needs: 'distances' as const,
      acceptsWeights: true,
      partition: async (distances: Distances, k: number, context: Context, weights?: Weights) =>
        (await partitionEach(distances, [k], context, weights))[0],
      partitionEach,
      repeat: repeatOnThreads({ module: import.meta.url, name: 'hierarchical', options }),
    };
  },
});
