import type { Details, Method } from '../methods/method.js';

/**
 * One individual's result. A row left out by `missing: 'skip'` has null in every field but its id.
 * A noise row has probabilities, but no cluster, certainty or silhouette.
 */
export interface RowResult {
  readonly id: string;
  readonly cluster: string | null;
  /** The probability of the assigned cluster. */
  readonly certainty: number | null;
  /** In the order of `clusters`. */
  readonly probabilities: readonly number[] | null;
  readonly likeliest: string | null;
  /** The best cluster other than the assigned one. */
  readonly runnerUp: string | null;
  /** Rousseeuw's width for the assigned cluster. */
  readonly silhouette: number | null;
  readonly ambiguous: boolean | null;
  /** Whether it is its cluster's only member. */
  readonly alone: boolean | null;
  /** Where its least mean distance stands among those of that cluster's members, from 0 to 1. */
  readonly farness: number | null;
  readonly outlier: boolean | null;
  /** Present when true groups were given. */
  readonly truth?: string | null;
  /** Present after stability calibration: the share of subsamples that kept it in its cluster. */
  readonly stability?: number | null;
  /** Present after sampling: the standard error of its certainty. */
  readonly standardError?: number | null;
}

export interface ClusterSummary {
  readonly name: string;
  readonly size: number;
  /** Null when no scored row is in the cluster, as can happen in a prediction. */
  readonly meanCertainty: number | null;
  readonly meanSilhouette: number | null;
  readonly ambiguous: number;
}

/** Rows whose top probability falls in one interval, and how often their likeliest cluster was right. */
export interface ReliabilityBin {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly meanProbability: number;
  readonly accuracy: number;
}

/** How the clusters line up with the true groups. */
export interface TruthSummary {
  readonly groups: readonly string[];
  /** The cluster matched to each group; null for a group left without one. */
  readonly matches: readonly (string | null)[];
  /** A row for each cluster and a column for each group. */
  readonly counts: readonly (readonly number[])[];
  /** How many rows have a true group. */
  readonly known: number;
  /** How many of those are not in their group's cluster. Noise rows are among them, though in no row of `counts`. */
  readonly misclassified: number;
}

/** Rates are fractions. The fields from `truth` on are present when true groups were given. */
export interface Summary {
  readonly exponent: number;
  readonly exponentSource: 'default' | 'given' | 'target-rate' | 'labels' | 'stability' | 'model';
  /**
   * With the default exponent: the one that a 10% rate would take, or null if none would.
   * Past 2,000 rows it is estimated from that many.
   */
  readonly exponentForTenPercent?: number | null;
  /** Liu and Graham, equation 4. */
  readonly partitionDisagreement: number;
  /** Liu and Graham, equation 3. Null without true groups. */
  readonly softMisclassification: number | null;
  /** Rows with a certainty strictly below this are ambiguous. */
  readonly threshold: number;
  readonly meanCertainty: number;
  readonly meanSilhouette: number;
  readonly counts: {
    readonly rows: number;
    readonly skipped: number;
    readonly noise: number;
    readonly ambiguous: number;
    readonly outliers: number;
  };
  readonly clusters: readonly ClusterSummary[];
  readonly truth?: TruthSummary;
  /** The mean over rows of the squared distance from the probabilities to the true group: 0 to 2. */
  readonly brier?: number;
  /** The mean of −ln(probability of the true group), with probabilities floored at 1e-15. */
  readonly logLoss?: number;
  readonly reliability?: readonly ReliabilityBin[];
  /** Whether the exponent was fitted to the rows on which these were measured, which flatters them. */
  readonly measuredOnFittedRows?: boolean;
}

/** A method as it was run. */
export interface MethodRecord extends Method {
  readonly details?: Details;
}

/** Enough to repeat a run. Settings that were not given are absent. */
export interface RunRecord {
  readonly version: string;
  readonly seed: number;
  /** The features. Empty for ready distances. */
  readonly columns: readonly string[];
  readonly scale?: boolean;
  readonly missing?: 'skip' | 'level';
  readonly noise?: string;
  readonly reduce?: MethodRecord;
  /** Null for ready distances. */
  readonly dissimilarity: MethodRecord | null;
  /** Null for given labels. */
  readonly partitioner: MethodRecord | null;
  readonly k: number;
  readonly scorer: MethodRecord;
  readonly sample?: number;
  readonly exponent?: number;
  readonly targetRate?: number;
  readonly calibrate?: 'labels' | 'stability';
  readonly subsamples?: number;
  readonly subsampleFraction?: number;
  readonly ambiguousQuantile?: number;
  readonly ambiguousBelow?: number;
  /** Where the data came from, as the caller described it. */
  readonly source?: Details;
}

/** What `JSON.stringify` makes of an assessment. */
export interface AssessmentJson {
  readonly formatVersion: 1;
  readonly clusters: readonly string[];
  readonly rows: readonly RowResult[];
  readonly summary: Summary;
  readonly method: RunRecord;
  readonly warnings: readonly string[];
}
