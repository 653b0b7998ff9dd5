import { defineMethod } from '@clustercert/core';

/**
 * Averages five views of which cluster each row belongs to: two mixtures of t distributions, two random walks
 * over near neighbours, and the run's scorer. It needs only distances and labels. It is clustercert's own
 * addition to Liu and Graham's method, and is unpublished.
 */
export const consensus = defineMethod({
  kind: 'calibrator',
  name: 'consensus',
  description: 'Averages mixture models, random walks and the scorer; works with labels made anywhere',
  options: {
    sample: {
      type: 'integer',
      min: 50,
      description: 'About how many rows to fit on. Default 1200, or 20 for each cluster up to 3000',
    },
  },
  create: ({ sample }) => ({
    shardable: true,
    acceptsWeights: true,
    calibrate: async (input, context) => (await import('./calibrate.js')).calibrate(input, sample, context),
    predict: async (input, context) => (await import('./calibrate.js')).predict(input, context),
  }),
});
