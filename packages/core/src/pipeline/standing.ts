import type { Context } from '../base/context.js';
import { quoteList } from '../base/phrases.js';
import { singletons } from '../data/clustering.js';
import { type FarnessScale, farness, farnessScale } from '../statistics/farness.js';
import { silhouetteWidths } from '../statistics/silhouettes.js';
import type { Run } from './run.js';

/** How each row stands among the clusters, whatever the calibration. NaN stands for null. */
export interface Standing {
  readonly silhouette: Float64Array;
  readonly farness: Float64Array;
  readonly outlier: Uint8Array;
  /** For each cluster, whether it has one member, who is among these rows. */
  readonly alone: readonly boolean[];
}

/** New rows are members of no cluster, and are ranked on their model's `scale`. */
export function makeStanding(
  {
    individuals: { weights },
    partition: { labels, clusters },
    means: { means },
  }: Pick<Run, 'individuals' | 'partition' | 'means'>,
  context: Context,
  scale?: FarnessScale,
): Standing {
  const alone = scale ? [] : singletons(labels, clusters.length, weights);
  const single = clusters.filter((_, cluster) => alone[cluster]);
  if (single.length > 0)
    context.warn(
      `A row alone in its cluster has silhouette 0, and is flagged as alone. Clusters of one: ${quoteList(single)}.`,
    );
  const aloneIn = labels.map((label) => (alone[label] ? label : -1));
  return {
    silhouette: silhouetteWidths(means, labels),
    alone,
    ...farness(means, aloneIn, scale ?? farnessScale(means, labels, weights)),
  };
}
