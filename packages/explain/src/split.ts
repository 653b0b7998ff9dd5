import type { Matrix } from '@clustercert/core';

/** A cluster's members, each with its weight. */
export interface Cluster {
  readonly rows: Int32Array;
  readonly weights: Float64Array;
  /** The sum of `weights`. */
  readonly weight: number;
}

/** A way to divide distances among columns. */
export interface Split {
  readonly columns: readonly string[];
  /** Larger clusters than this are sampled. */
  readonly mostMembers: number;
  /** For each of `rows`, each column's part of the weighted sum of its distances to the cluster's members. */
  sums(rows: readonly number[], cluster: Cluster): Matrix;
}
