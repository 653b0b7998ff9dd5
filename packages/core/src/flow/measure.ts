import { exactMeans, type Means, sampledMeans } from '../certainty/means.js';
import type { Matrix } from '../data/matrix.js';
import { guardMethod } from '../methods/guard.js';
import type { Scorer, ScorerInput } from '../methods/scorer.js';
import type { Context } from '../run/context.js';
import type { Prepared } from './prepare.js';

/** The costly step: the means of some of the rows, exact or sampled as the run asks. */
export function measureMeans(
  { distances, labels, clusters, record }: Prepared,
  rows: Int32Array,
  context: Context,
): Promise<Means> {
  const request = { labels, k: clusters.length, rows };
  return record.sample
    ? sampledMeans(distances, request, record.sample, context)
    : exactMeans(distances, request, context);
}

/** Runs a scorer, and checks what it returns. */
export async function scoreMeans(
  scorer: Scorer,
  input: Omit<ScorerInput, 'k'>,
  context: Context,
): Promise<Matrix> {
  const { means, rows, distances, labels } = input;
  const guard = guardMethod('scorer', scorer);
  const affinities = await guard.call(() =>
    scorer.affinities({ means, rows, distances, labels, k: means.columns }, context),
  );
  return guard.matrix(affinities, means.rows, means.columns, 'affinities');
}
