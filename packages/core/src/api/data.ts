import type { Context } from '../base/context.js';
import type { Distances } from '../data/distances.js';
import type { Rows } from '../data/rows.js';
import { makeDistances } from '../pipeline/distances.js';
import { type Features, makeFeatures } from '../pipeline/features.js';
import { type Individuals, makeIndividuals, readInput } from '../pipeline/individuals.js';
import { checkDataOptions, type DataOptions } from '../pipeline/options.js';
import { type Assessment, stagesOf } from '../pipeline/result.js';
import type { Origin } from '../pipeline/stages.js';

/** Data after skipping, scaling and reducing, with its distances. */
export interface PreparedData extends Individuals {
  readonly features?: Features;
  readonly distances: Distances;
}

/** The stages before the partition, for work that needs no partition or tries several. */
export async function prepareData(
  data: Rows | Distances,
  options: DataOptions,
  context: Context,
): Promise<PreparedData> {
  checkDataOptions(options);
  const individuals = makeIndividuals(readInput(data, options), options, context);
  const features = await makeFeatures(individuals, options, context);
  return { ...individuals, features, distances: await makeDistances(individuals, features, context) };
}

/** The data behind a result. Merged shards have none. */
export function originOf(assessment: Assessment): Origin | undefined {
  return stagesOf(assessment).origin?.();
}
