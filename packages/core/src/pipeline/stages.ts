import type { TuningOptions } from '../calibrators/choice.js';
import type { Scorer } from '../contracts/scorer.js';
import type { Matrix } from '../data/matrix.js';
import type { Table } from '../data/table.js';
import type { Findings } from '../formats/findings.js';
import type { Summary } from '../formats/result.js';
import type { Calibrated } from './calibration.js';
import type { Certainties } from './certainties.js';
import type { Features } from './features.js';
import type { Members } from './means.js';
import type { Run } from './run.js';
import type { Standing } from './standing.js';

/** A run with the choices for its later stages, and the warnings that hold whatever those are. */
export interface AssessedRun extends Run {
  readonly scorer: Scorer;
  readonly tuning: TuningOptions;
  readonly warnings: readonly string[];
}

/** The data that a result was measured on. For a prediction, the model's individuals come first. */
export interface Origin extends Members, Partial<Features> {
  /** The position in `distances` of each row of the result's `scores`. */
  readonly rows: Int32Array;
}

/** What every stage made. A result keeps it, so that later calls can start from any stage. */
export interface Stages extends Omit<Run, 'distances' | 'features'> {
  readonly affinities: Matrix;
  readonly calibration: Calibrated;
  readonly standing: Standing;
  readonly certainties: Certainties;
  readonly standardError?: Float64Array;
  readonly summary: Summary;
  readonly findings?: Findings;
  readonly warnings: readonly string[];
  /** The scored rows' features, after scaling and reduction. */
  readonly table?: Table;
  /** Absent for merged shards. */
  origin?(): Origin;
  /** Present only in a result of `assess` or `reassess`. */
  readonly assessed?: AssessedRun;
}
