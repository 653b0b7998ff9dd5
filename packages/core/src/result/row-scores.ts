import { type FarnessScale, farness } from '../certainty/farness.js';
import { bestCluster } from '../certainty/probabilities.js';
import { quantile } from '../certainty/quantile.js';
import { silhouetteWidths } from '../certainty/widths.js';
import { type Matrix, matrixRow } from '../data/matrix.js';
import { rowId } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import type { TuningOptions } from '../options.js';
import type { RowResult } from './fields.js';
import type { Measurement } from './measurement.js';

/** Each field of the results as a column. NaN stands for null. */
export interface RowScores {
  readonly probabilities: Matrix;
  readonly certainty: Float64Array;
  readonly threshold: number;
  readonly silhouette: Float64Array;
  readonly farness: Float64Array;
  readonly outlier: Uint8Array;
  /** For each cluster, whether it has one member, who is among these rows. */
  readonly alone: readonly boolean[];
  readonly votes?: Matrix;
  readonly standardError?: Float64Array;
}

export function scoreRows(
  { means, labels }: Measurement,
  probabilities: Matrix,
  scale: FarnessScale,
  alone: readonly boolean[],
  { ambiguousBelow, ambiguousQuantile = 0.05 }: TuningOptions,
): RowScores {
  const certainty = new Float64Array(labels.length);
  for (let row = 0; row < labels.length; row++) {
    certainty[row] = labels[row] < 0 ? Number.NaN : probabilities.values[row * means.columns + labels[row]];
  }
  return {
    probabilities,
    certainty,
    threshold:
      ambiguousBelow ?? quantile(certainty.filter((value) => !Number.isNaN(value)).sort(), ambiguousQuantile),
    silhouette: silhouetteWidths(means, labels),
    alone,
    ...farness(
      means,
      labels.map((label) => (alone[label] ? label : -1)),
      scale,
    ),
  };
}

const SKIPPED = {
  cluster: null,
  certainty: null,
  probabilities: null,
  likeliest: null,
  runnerUp: null,
  silhouette: null,
  ambiguous: null,
  alone: null,
  farness: null,
  outlier: null,
};

/** Reads one input row's result out of the columns. */
export function rowReader(measurement: Measurement, scores: RowScores): (position: number) => RowResult {
  const { input, positions, clusters, labels, groups } = measurement;
  const { probabilities, votes, standardError } = scores;
  const rowAt = new Int32Array(input.size).fill(-1);
  for (let row = 0; row < positions.length; row++) rowAt[positions[row]] = row;
  const scored = (id: string, row: number): RowResult => {
    const label = labels[row];
    const best = bestCluster(probabilities, row);
    const shares: number[] = [];
    for (const share of matrixRow(probabilities, row)) shares.push(share);
    return {
      id,
      cluster: label < 0 ? null : clusters[label],
      certainty: label < 0 ? null : shares[label],
      probabilities: shares,
      likeliest: clusters[shares[label] === shares[best] ? label : best],
      runnerUp: clusters[bestCluster(probabilities, row, label)],
      silhouette: label < 0 ? null : scores.silhouette[row],
      ambiguous: scores.certainty[row] < scores.threshold,
      alone: label >= 0 && scores.alone[label],
      farness: scores.farness[row],
      outlier: scores.outlier[row] === 1,
    };
  };
  return (position) => {
    const row = rowAt[position];
    if (row === undefined)
      throw new ClustercertError(
        'invalid-option',
        `There is no row at position ${position}. Choose from 0 to ${input.size - 1}.`,
      );
    const id = rowId(input, position);
    const result: { -readonly [Field in keyof RowResult]: RowResult[Field] } =
      row < 0 ? { id, ...SKIPPED } : scored(id, row);
    const clustered = row >= 0 && labels[row] >= 0;
    if (groups) result.truth = groups.levels[groups.codes[row]] ?? null;
    if (votes) result.stability = clustered ? votes.values[row * clusters.length + labels[row]] : null;
    if (standardError) result.standardError = row < 0 ? null : standardError[row];
    return result;
  };
}
