import { type Context, type Distances, defineMethod, type Table, type Weights } from '@clustercert/core';
import { requireWeightsAccepted } from '@clustercert/core/internal';
import { sweepDistances } from '@clustercert/distances';
import { extendDistances } from './extension.js';
import { placeRows } from './placement.js';
import { fitProfiles, OPTIONS } from './sampler.js';

/**
 * Bayesian profile regression (Molitor and others 2010): the posterior probability that two individuals are
 * in different clusters of a Dirichlet-process mixture over categorical covariates and an optional outcome.
 */
export const profileRegression = defineMethod({
  kind: 'dissimilarity',
  name: 'profile-regression',
  description:
    'How often a Dirichlet-process mixture of categories, with an optional outcome, separates two rows',
  options: OPTIONS,
  create: (options) => ({
    accepts: 'categorical',
    allowsMissing: true,
    metric: true,
    auxiliary: options.outcome === undefined ? [] : [options.outcome],
    async prepare(table: Table, context: Context, weights?: Weights): Promise<Distances> {
      // Copies of a row can sit in different clusters, so one row cannot stand for them. Core would refuse the
      // weights too, but only after the chains had run.
      requireWeightsAccepted('dissimilarity', { name: 'profile-regression' }, weights);
      const fit = await fitProfiles(table, options, context);
      const distances = sweepDistances(fit.sweeps);
      return {
        ...distances,
        details: fit.details,
        extend: async (rows, later) =>
          extendDistances(distances, fit.sweeps, await placeRows(fit, rows, later)),
      };
    },
  }),
});
