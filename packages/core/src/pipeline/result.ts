import { refuseOption } from '../base/options.js';
import { stabilityFields } from '../calibrators/stability.js';
import type { Distances } from '../data/distances.js';
import type { Matrix } from '../data/matrix.js';
import type { Table } from '../data/table.js';
import type { Weights } from '../data/weights.js';
import type { Findings } from '../formats/findings.js';
import type { AssessmentJson, RowResult, Summary } from '../formats/result.js';
import type { Blend } from '../statistics/probabilities.js';
import { makeRows } from './rows.js';
import type { AssessedRun, Stages } from './stages.js';

/** The numbers behind a result, with one row for each individual that was not skipped. */
export interface Scores {
  /** Each row's position in the input. */
  readonly positions: Int32Array;
  /** Positions in `clusters`; −1 for noise. */
  readonly labels: Int32Array;
  /** The mean distance to each cluster. */
  readonly means: Matrix;
  readonly affinities: Matrix;
  /** `toProbabilities(affinities, exponent, blend)`. */
  readonly probabilities: Matrix;
  /** The shares that the calibrator mixed in, if it did. */
  readonly blend?: Blend;
  /** The weights of the rows, in a run that has them. */
  readonly weights?: Weights;
  /** Each cluster's share of the subsamples' votes, after stability calibration. */
  readonly votes?: Matrix;
  /** Positions in `summary.truth.groups`; −1 where the group is unknown. */
  readonly groups?: Int32Array;
  /** The features after scaling and reduction. Absent for precomputed distances and merged shards. */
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

/** A registered symbol, so that a second installed copy of this package finds the stages too. */
const STAGES = Symbol.for('clustercert.stages');

/** What each stage made on the way to a result. */
export function stagesOf(assessment: Assessment): Stages {
  const stages = (assessment as unknown as Record<symbol, Stages> | undefined)?.[STAGES];
  return (
    stages ??
    refuseOption(
      'This needs the object that assess returned. Parsed JSON or a copy does not hold the data: assess the data again.',
    )
  );
}

/** The run behind a result of `assess` or `reassess`. */
export function runOf(assessment: Assessment): AssessedRun {
  return (
    stagesOf(assessment).assessed ??
    refuseOption(
      'This needs the object that assess returned. A prediction or a merge does not hold the data: assess the data again.',
    )
  );
}

function withFindings(summary: Summary, { structure, profiles }: Findings = {}): Summary {
  const clusters = summary.clusters.map((cluster, at) =>
    profiles?.[at] ? { ...cluster, profile: profiles[at] } : cluster,
  );
  return { ...summary, clusters, ...(structure && { structure }) };
}

export function makeResult(stages: Stages): Assessment {
  const { individuals, partition, calibration, certainties, findings } = stages;
  const { blend, exponentSource, truth } = calibration;
  const stable =
    blend && exponentSource === 'stability'
      ? stabilityFields(blend, partition.labels, certainties.probabilities)
      : undefined;
  const row = makeRows(stages, stable?.stability);
  let rows: RowResult[] | undefined;
  const json: AssessmentJson = {
    formatVersion: 1,
    clusters: partition.clusters,
    get rows(): RowResult[] {
      rows ??= Array.from({ length: individuals.input.size }, (_, position) => row(position));
      return rows;
    },
    summary: withFindings(stages.summary, findings),
    method: stages.record,
    ...(findings?.diagnostics && { diagnostics: findings.diagnostics }),
    warnings: [...stages.warnings],
  };
  const scores: Scores = {
    positions: individuals.positions,
    labels: partition.labels,
    means: stages.means.means,
    affinities: stages.affinities,
    probabilities: certainties.probabilities,
    blend,
    weights: individuals.weights,
    votes: stable?.votes,
    groups: truth?.groups.codes,
    table: stages.table,
    distances: stages.assessed?.distances,
  };
  // Only the JSON fields are enumerable, so that logging or copying a result does not drag the data along.
  return Object.defineProperties(json, {
    row: { value: row },
    scores: { value: scores },
    toJSON: { value: () => ({ ...json }) },
    [STAGES]: { value: stages },
  }) as Assessment;
}
