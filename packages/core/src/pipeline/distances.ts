import type { Context } from '../base/context.js';
import type { Dissimilarity } from '../contracts/dissimilarity.js';
import type { Distances } from '../data/distances.js';
import type { Table } from '../data/table.js';
import type { Weights } from '../data/weights.js';
import { guardMethod } from '../plugins/guard.js';
import { guardDistances } from '../plugins/guarded-distances.js';
import { requireWeightsAccepted } from '../plugins/needs.js';
import type { Features } from './features.js';
import type { Individuals } from './individuals.js';

export async function prepareDistances(
  table: Table,
  dissimilarity: Dissimilarity,
  context: Context,
  weights?: Weights,
): Promise<Distances> {
  const guard = guardMethod('dissimilarity', dissimilarity);
  const distances = guardDistances(
    await guard.call(() => dissimilarity.prepare(table, context, weights), table),
    guard,
    table,
  );
  // Only distances that learn from the data have `extend`, and weights can change no others.
  if (distances.extend) requireWeightsAccepted('dissimilarity', dissimilarity, weights);
  return distances;
}

/** The distances among the individuals, checked as they are read. */
export async function makeDistances(
  { data, weights }: Individuals,
  features: Features | undefined,
  context: Context,
): Promise<Distances> {
  if (features) return prepareDistances(features.table, features.dissimilarity, context, weights);
  return guardDistances(
    data as Distances,
    guardMethod('dissimilarity', { name: 'precomputed distances' }),
    data,
  );
}
