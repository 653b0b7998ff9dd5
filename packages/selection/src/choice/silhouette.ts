import { type Context, indexRange } from '@clustercert/core';
import { dot, exactMeans, silhouetteWidths } from '@clustercert/core/internal';
import { mean, sum } from '@clustercert/ordination/internal';
import type { Source } from '../source.js';

/** The mean silhouette width, as `assess` gives it. */
export async function meanSilhouette(
  { distances, weights }: Source,
  labels: Int32Array,
  k: number,
  context: Context,
): Promise<number> {
  const { means } = await exactMeans(
    distances,
    { labels, k, rows: indexRange(0, distances.size) },
    context,
    weights,
  );
  const widths = silhouetteWidths(means, labels);
  return weights ? dot(widths, weights.values) / sum(weights.values) : mean(widths);
}
