import type { Matrix } from '../data/matrix.js';
import type { Table } from '../data/table.js';
import type { Distances } from '../methods/dissimilarity.js';
import type { AssessmentJson, RowResult } from './fields.js';

/** The numbers behind a result, with one row for each individual that was not skipped. */
export interface Scores {
  /** Each row's position in the input. */
  readonly positions: Int32Array;
  /** Positions in `clusters`; −1 for noise. */
  readonly labels: Int32Array;
  /** The mean distance to each cluster. */
  readonly means: Matrix;
  readonly affinities: Matrix;
  /** `toProbabilities(affinities, exponent, votes)`. */
  readonly probabilities: Matrix;
  /** Each cluster's share of the subsamples' votes, after stability calibration. */
  readonly votes?: Matrix;
  /** Positions in `summary.truth.groups`; −1 where the group is unknown. */
  readonly groups?: Int32Array;
  /** The features after scaling and reduction. Absent for ready distances and merged shards. */
  readonly table?: Table;
  /** Absent for predictions and merged shards. */
  readonly distances?: Distances;
}

/** Each individual's certainty, with a summary. `JSON.stringify` gives the documented JSON. */
export interface Assessment extends AssessmentJson {
  /** One row's result. Unlike `rows`, which is built on first use, this costs no memory on large data. */
  row(position: number): RowResult;
  readonly scores: Scores;
  toJSON(): AssessmentJson;
}
