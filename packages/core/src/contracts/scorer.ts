import type { Context } from '../base/context.js';
import type { Awaitable } from '../base/details.js';
import type { Distances } from '../data/distances.js';
import type { Matrix } from '../data/matrix.js';
import type { Weights } from '../data/weights.js';
import type { Method } from './method.js';

/** The individuals to score, and the partition to score them against. */
export interface ScorerInput {
  /** Row r, column c: the mean distance from individual `rows[r]` to the other members of cluster c. */
  readonly means: Matrix;
  /** The individuals to score, as positions in `distances` and `labels`. */
  readonly rows: Int32Array;
  readonly distances: Distances;
  /** Every individual's cluster, from 0 to k − 1. Noise and new individuals have −1. */
  readonly labels: Int32Array;
  readonly k: number;
  /** Every individual's weight, in a run that has weights. The means allow for them already. */
  readonly weights?: Weights;
}

/** A way to say how well each individual fits each cluster. */
export interface Scorer extends Method {
  /**
   * A finite, non-negative affinity for each cell of `means`. Only ratios within a row matter: core raises
   * them to the exponent and normalises. A row of zeros is shared equally.
   */
  affinities(input: ScorerInput, context: Context): Awaitable<Matrix>;
}
