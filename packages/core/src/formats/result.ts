import type { ReliabilityBin } from '../statistics/accuracy.js';
import type { TruthSummary } from '../statistics/truth.js';
import type { Diagnostic, ProfileEntry, Reason, Structure } from './findings.js';
import type { RunRecord } from './record.js';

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
  /** Present after stability calibration: the share of subsamples that kept it in its cluster, or null if none held it. */
  readonly stability?: number | null;
  /** Present after sampling: the standard error of its certainty. */
  readonly standardError?: number | null;
  /** Present for an ambiguous row of an explained result: the columns that pull it towards its runner-up, most first. */
  readonly reasons?: readonly Reason[];
}

/** One cluster's size and its rows' mean results. */
export interface ClusterSummary {
  readonly name: string;
  readonly size: number;
  /** Null when no scored row is in the cluster, as can happen in a prediction. */
  readonly meanCertainty: number | null;
  readonly meanSilhouette: number | null;
  readonly ambiguous: number;
  /** Present in an explained result: what sets the cluster apart, most first. */
  readonly profile?: readonly ProfileEntry[];
}

/** Rates are fractions. The fields from `truth` on are present when true groups were given. */
export interface Summary {
  readonly exponent: number;
  /** One of these, or the name of another calibrator. */
  readonly exponentSource:
    | 'default'
    | 'given'
    | 'target-rate'
    | 'labels'
    | 'stability'
    | 'model'
    | (string & {});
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
  /** When rows have counts, `rows` and `skipped` count rows, and all other sizes in the summary count individuals. */
  readonly counts: {
    readonly rows: number;
    readonly skipped: number;
    /** Present when rows have counts: how many individuals were analysed. */
    readonly individuals?: number;
    readonly noise: number;
    readonly ambiguous: number;
    readonly outliers: number;
    /** How many are likelier to belong to another cluster than to their own. */
    readonly elsewhere?: number;
    /** Blank cells among the input's features. Absent for precomputed distances. */
    readonly missingCells?: number;
  };
  readonly clusters: readonly ClusterSummary[];
  /** Row a, column b: the mean probability that the rows of cluster a give to cluster b. Null where a has no rows. */
  readonly overlap?: readonly (readonly (number | null)[])[];
  /** Present if the test for any clusters at all was run. */
  readonly structure?: Structure;
  readonly truth?: TruthSummary;
  /** The mean over rows of the squared distance from the probabilities to the true group: 0 to 2. */
  readonly brier?: number;
  /** The mean of −ln(probability of the true group), with probabilities floored at 1e-15. */
  readonly logLoss?: number;
  readonly reliability?: readonly ReliabilityBin[];
  /** Whether the exponent was fitted to the rows on which these were measured, which flatters them. */
  readonly measuredOnFittedRows?: boolean;
}

/** What `JSON.stringify` makes of an assessment. */
export interface AssessmentJson {
  readonly formatVersion: 1;
  readonly clusters: readonly string[];
  readonly rows: readonly RowResult[];
  readonly summary: Summary;
  readonly method: RunRecord;
  /** Present if the input was checked. Each message is in `warnings` too. */
  readonly diagnostics?: readonly Diagnostic[];
  readonly warnings: readonly string[];
}
