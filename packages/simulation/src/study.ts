/** One of the paper's four designs: the kind of features, and the number of groups. */
export type Scenario = 'binary-2' | 'binary-3' | 'continuous-2' | 'continuous-3';

/** What the study measures. Rates are fractions. Each is null if fewer than two fits succeeded. */
export interface StudyStatistics {
  /** The mean over replicates of the hybrid's certainty for the cluster of group 1. */
  readonly hybridMean: number | null;
  /** Its standard deviation. */
  readonly hybridSd: number | null;
  /** The mean over replicates of equation 3, with the hybrid left out. */
  readonly softMisclassification: number | null;
  /** The same for equation 4. */
  readonly partitionDisagreement: number | null;
}

/** Names one way of getting certainties in one scenario. */
export interface StudyArm {
  readonly scenario: Scenario;
  /** What was clustered or how: `mca-euclidean`, `smd`, `cooccurrence`, `hierarchical` and so on. */
  readonly method: string;
  /** A scorer (`silhouette`, `dissimilarity`) or a baseline (`fanny`, `lca`, `gaussian`). */
  readonly measure: string;
}

/** One entry of the paper's tables, at the exponent printed there. */
export interface StudyCell extends StudyArm, StudyStatistics {
  /** Null for a method that is not in the paper. */
  readonly table: '1a' | '1b' | '2a' | '2b' | '3' | '4' | null;
  /** Null for the model-based baselines, which have none. */
  readonly exponent: number | null;
  /** The paper's figures. In Tables 1 and 2, `hybridSd` is the target and `hybridMean` is null. */
  readonly paper: StudyStatistics | null;
}

/** The exponent that gives the hybrid a target standard deviation, and the statistics there. */
export interface TunedExponent extends StudyArm, StudyStatistics {
  readonly targetSd: number;
  /** Null, like the statistics, if no exponent reaches the target. */
  readonly exponent: number | null;
  /** Null for a method that is not in the paper. */
  readonly paperExponent: number | null;
}

/** How one partitioner's fits ended, counted over the replicates of a scenario. */
export interface FitCounts {
  readonly scenario: Scenario;
  readonly method: string;
  readonly partitioner: string;
  /** Fits that gave no result. Their replicates are left out of the cells that needed them. */
  readonly failed: number;
  /** Fits that ran out of iterations. They are kept. */
  readonly notConverged: number;
  /** Fits whose memberships were all 1/k. They are kept. */
  readonly flat: number;
  /** Fits in which some start or model collapsed and was dropped. They are kept. */
  readonly collapsed: number;
}

/** One simulated data set on its first two axes: a panel of the paper's Figure 1. */
export interface TypicalData {
  readonly scenario: Scenario;
  /** The axes' names: those of MCA for binary features, and of PCA for continuous ones. */
  readonly axes: readonly [string, string];
  /** Each axis's share of the total variance. */
  readonly explained: readonly [number, number];
  /** `group` is "1", "2", "3" or, for the last point, "hybrid". */
  readonly points: readonly {
    readonly id: string;
    readonly group: string;
    readonly x: number;
    readonly y: number;
  }[];
}

/** The hybrid's certainty for cluster 1 over the replicates: a panel of the paper's Figure 2. */
export interface HybridHistogram extends StudyArm {
  readonly exponent: number;
  /** Equal bins from 0 to 1. Each holds its lower end, and the last holds 1 as well. */
  readonly bins: readonly { readonly from: number; readonly to: number; readonly count: number }[];
}

/** The results of the simulation study. It is plain data, and is its own JSON. */
export interface Study {
  readonly formatVersion: 1;
  readonly replicates: number;
  readonly seed: number;
  /** The scenarios that were run, in the paper's order. */
  readonly scenarios: readonly Scenario[];
  /** Tables 1 to 4, in order, for those scenarios. */
  readonly cells: readonly StudyCell[];
  /** Our own exponent for each cell of Tables 1 and 2, in the same order. */
  readonly exponents: readonly TunedExponent[];
  readonly fits: readonly FitCounts[];
  /** Figure 1: one for each scenario. */
  readonly typicalData: readonly TypicalData[];
  /** Figure 2: four if `binary-2` was run, and otherwise none. */
  readonly histograms: readonly HybridHistogram[];
  readonly warnings: readonly string[];
}

/** A table of results as text, ready to print. */
export interface StudyTable {
  readonly title: string;
  /** A sentence on how to read it. */
  readonly note: string;
  readonly header: readonly string[];
  /** How many of the first columns hold names. The rest hold figures. */
  readonly labelColumns: number;
  readonly rows: readonly (readonly string[])[];
}
