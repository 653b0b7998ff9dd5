import type { RunRecord, Structure } from '@clustercert/core';

/** The criteria at one k. Larger is better in each. A criterion is null where it has no finite value. */
export interface Candidate {
  readonly k: number;
  readonly meanSilhouette: number;
  /** Null if each cluster's rows are identical. */
  readonly calinskiHarabasz: number | null;
  readonly gap: number | null;
  /** The standard deviation of the B references, times √(1 + 1/B). */
  readonly gapError: number | null;
  /** The mean adjusted Rand index between these clusters and those of subsamples. */
  readonly stability: number | null;
  /** The number of rows in the smallest cluster. */
  readonly smallest: number;
  /** How many standard deviations lie between the two closest clusters. */
  readonly separation: number | null;
  /** The number of rows in each cluster, from cluster 1 to cluster k. */
  readonly sizes: readonly number[];
}

/** The rows that pass from a cluster of one candidate to a cluster of the next. Clusters count from 1. */
export interface Flow {
  readonly fromK: number;
  readonly from: number;
  readonly toK: number;
  readonly to: number;
  readonly rows: number;
}

/** The k that each rule picks. */
export interface Picks {
  readonly silhouette: number;
  readonly calinskiHarabasz: number;
  /** This one may be 1. */
  readonly gap: number | null;
  /** The largest k among the most stable. */
  readonly stability: number | null;
}

/** Enough to repeat the run. */
export interface ChoiceRecord
  extends Pick<
    RunRecord,
    | 'version'
    | 'seed'
    | 'columns'
    | 'scale'
    | 'missing'
    | 'weights'
    | 'reduce'
    | 'dissimilarity'
    | 'partitioner'
    | 'source'
  > {
  /** The range that was asked for. */
  readonly k: { readonly from: number; readonly to: number };
  readonly sampleSize?: number;
  readonly references?: number;
  readonly gapPower?: number;
  readonly subsamples?: number;
}

/** How many clusters to make. It is plain data, ready for `JSON.stringify`. */
export interface Suggestion {
  readonly formatVersion: 1;
  /** `best`, or 1 when there is no evidence of clusters. */
  readonly suggested: number;
  /** The best k of 2 or more. */
  readonly best: number;
  /** The criterion that settled `best`. */
  readonly reason: 'separation' | 'calinskiHarabasz';
  readonly structure: Structure;
  /** Whether any criterion comes from a sample of the rows. */
  readonly sampled: boolean;
  readonly rows: {
    /** The rows that were not skipped, each as often as its count. */
    readonly total: number;
    /** The rows that were clustered. Sizes and flows count these. */
    readonly clustered: number;
    /** The rows behind the gap statistic and stability. */
    readonly resampled?: number;
  };
  readonly method: ChoiceRecord;
  readonly warnings: readonly string[];
}

/** The suggestion, with every criterion at each k. */
export interface Choice extends Suggestion {
  readonly candidates: readonly Candidate[];
  readonly picks: Picks;
  /** Whether the silhouette, Calinski–Harabasz or gap rule picks another k than `suggested`. */
  readonly disagree: boolean;
  readonly flows: readonly Flow[];
}
