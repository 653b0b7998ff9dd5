import type { Distances, Table, Weights } from '@clustercert/core';

/** Data after skipping, scaling and reducing, as core prepares it. */
export interface Source {
  readonly distances: Distances;
  readonly weights?: Weights;
  /** Precomputed distances have none. */
  readonly features?: {
    /** Before scaling and reducing. */
    readonly coded: Table;
    /** As the dissimilarity saw them. */
    readonly table: Table;
    readonly projection?: unknown;
  };
}
