import { exactMeans, type Means, sampledMeans } from '../certainty/means.js';
import type { Rescore } from '../certainty/standard-errors.js';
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

/** A way to run a scorer on some rows' means and check what it returns. It is handed copies, which it may change. */
export function bindScorer(
  scorer: Scorer,
  { distances, labels }: Pick<ScorerInput, 'distances' | 'labels'>,
  context: Context,
): Rescore {
  const guard = guardMethod('scorer', scorer);
  const partition = { distances, labels: labels.slice() };
  return async (means, rows) => {
    const copy = { ...means, values: means.values.slice() };
    const affinities = await guard.call(() =>
      scorer.affinities({ ...partition, means: copy, rows: rows.slice(), k: means.columns }, context),
    );
    return guard.matrix(affinities, means.rows, means.columns, 'affinities');
  };
}
