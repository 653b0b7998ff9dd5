import type { Context } from '../base/context.js';
import type { Awaitable, Details } from '../base/details.js';
import type { Distances } from '../data/distances.js';
import type { Matrix } from '../data/matrix.js';
import type { Table } from '../data/table.js';
import type { Weights } from '../data/weights.js';
import type { DataNeeds, Method } from './method.js';

/** A hard partition, and how it was reached. */
export interface Partition {
  /** Each individual's cluster, from 0 to k − 1. Core renumbers them by first appearance. */
  readonly labels: ArrayLike<number>;
  /** Baselines only: a row for each individual, of k memberships that sum to 1. */
  readonly memberships?: Matrix;
  /** The individual at the centre of each cluster, if it has one. Results give them by id. */
  readonly medoids?: ArrayLike<number>;
  readonly details?: Details;
}

/** One re-clustering of some of the individuals. */
export interface Subsample {
  /** Ascending. */
  readonly rows: Int32Array;
  readonly seed: number;
}

/** A partitioner of one kind of input. */
export interface PartitionerOf<Needs extends string, Input> extends Method {
  /** The kind of input that `partition` is handed. */
  readonly needs: Needs;
  /** Whether it returns memberships, as a baseline does. */
  readonly soft?: boolean;
  /** Splits the rows into k clusters. */
  partition(input: Input, k: number, context: Context, weights?: Weights): Awaitable<Partition>;
  /** A fast path for choosing k: what `partition` gives for each of `ks`, from work that they share. */
  partitionEach?(
    input: Input,
    ks: readonly number[],
    context: Context,
    weights?: Weights,
  ): Awaitable<Partition[]>;
  /**
   * A shortcut for stability calibration: the labels of many subsamples at once, as `partitionSubsample`
   * gives them one by one. It may decline by returning undefined.
   */
  repeat?(
    input: Input,
    k: number,
    subsamples: readonly Subsample[],
    context: Context,
  ): Promise<(Int32Array | undefined)[] | undefined>;
}

/**
 * A way to split individuals into k clusters. It declares what it `needs`. Coordinates are those of the
 * distances where they have any, and otherwise the numeric features.
 */
export type Partitioner =
  | PartitionerOf<'distances', Distances>
  | PartitionerOf<'coordinates', Matrix>
  | (PartitionerOf<'table', Table> & DataNeeds);

/** What a partitioner is handed, according to its `needs`. */
export type PartitionerInput = Distances | Matrix | Table;
