import type { Context } from '../base/context.js';
import type { Awaitable, Details } from '../base/details.js';
import type { Distances } from '../data/distances.js';
import type { Matrix } from '../data/matrix.js';
import type { Weights } from '../data/weights.js';
import type { Blend } from '../statistics/probabilities.js';
import type { Method } from './method.js';
import type { Subsample } from './partitioner.js';

/** Some individuals, and the partition to place them in. */
export interface Placement {
  /** The individuals to give shares for, ascending, as positions in `distances` and `labels`. */
  readonly rows: Int32Array;
  readonly distances: Distances;
  /** Every individual's cluster, from 0 to k − 1. Noise and new individuals have −1. */
  readonly labels: Int32Array;
  readonly k: number;
}

/** What a calibrator is handed. `rows` lists every individual, unless the calibrator is `shardable`. */
export interface CalibratorInput extends Placement {
  /** The scorer's affinities, with a row for each of `rows` and k columns. */
  readonly affinities: Matrix;
  /** The affinities of any individuals, given in ascending order, whether or not they are among `rows`. */
  affinitiesOf(rows: Int32Array): Promise<Matrix>;
  /** Every individual's weight, in a run that has weights. */
  readonly weights?: Weights;
  /**
   * Present when true groups were given: each individual's true cluster. It is −1 where the group is
   * unknown, and k where the group is matched to no cluster.
   */
  readonly truth?: Int32Array;
  /**
   * Present if `needs` lists it: clusters each subsample again, and numbers its clusters to match `labels`.
   * A subsample that cannot be split into k clusters gives undefined.
   */
  recluster?(subsamples: readonly Subsample[], context: Context): Promise<(Int32Array | undefined)[]>;
}

/** The probabilities are (1 − weight) × the scorer's probabilities at the exponent + weight × shares. */
export interface Calibration {
  readonly exponent: number;
  readonly blend?: Blend;
  /** Copied to `method.calibrator.details` in the result. */
  readonly details?: Details;
  /** JSON that a saved model keeps, and hands to the calibrator's `predict`. */
  readonly state?: unknown;
}

/** A way to turn affinities into probabilities. */
export interface Calibrator extends Method {
  /** What it cannot work without. A run that lacks one of these is refused before any costly work. */
  readonly needs?: readonly ('truth' | 'recluster')[];
  /**
   * Whether it gives the same exponent and weight whichever `rows` it is asked about. Each shard then
   * calibrates its own rows. Otherwise the first shard has to score and calibrate them all.
   */
  readonly shardable?: boolean;
  calibrate(input: CalibratorInput, context: Context): Awaitable<Calibration>;
  /**
   * The blend's shares for new individuals, who follow the model's own in `distances`. Only distances from a
   * new individual to an original one may be read. Without this, new individuals get the exponent alone.
   */
  predict?(input: Placement & { readonly state: unknown }, context: Context): Awaitable<Matrix>;
}
