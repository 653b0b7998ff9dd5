import type { Context } from '../base/context.js';
import type { TuningOptions } from '../calibrators/choice.js';
import type { Calibration } from '../contracts/calibrator.js';
import type { Scorer } from '../contracts/scorer.js';
import { labelledRows } from '../data/clustering.js';
import { type Matrix, matrixRow } from '../data/matrix.js';
import { bestCluster } from '../statistics/probabilities.js';
import { distributionOf, weightedQuantile } from '../statistics/quantile.js';
import { standardErrors } from '../statistics/standard-errors.js';
import { bindScorer } from './affinities.js';
import { membersOf } from './means.js';
import type { Run } from './run.js';

export const DEFAULT_QUANTILE = 0.05;

/** Every row's probabilities, and the line below which a row is ambiguous. NaN stands for null. */
export interface Certainties {
  readonly probabilities: Matrix;
  /** The probability of each row's own cluster. */
  readonly certainty: Float64Array;
  readonly threshold: number;
}

export function makeCertainties(
  { individuals: { weights }, partition: { labels } }: Pick<Run, 'individuals' | 'partition'>,
  probabilities: Matrix,
  { ambiguousBelow, ambiguousQuantile = DEFAULT_QUANTILE }: TuningOptions,
): Certainties {
  const certainty = new Float64Array(labels.length);
  for (let row = 0; row < labels.length; row++)
    certainty[row] =
      labels[row] < 0 ? Number.NaN : probabilities.values[row * probabilities.columns + labels[row]];
  const threshold =
    ambiguousBelow ??
    weightedQuantile(distributionOf(certainty, labelledRows(labels), weights), ambiguousQuantile);
  return { probabilities, certainty, threshold };
}

/** After sampling, the standard error of each row's certainty or, for noise, of its top probability. */
export async function makeStandardErrors(
  run: Run,
  { exponent, blend }: Calibration,
  { probabilities }: Certainties,
  scorer: () => Scorer,
  context: Context,
): Promise<Float64Array | undefined> {
  const { means, meanErrors } = run.means;
  if (!meanErrors) return undefined;
  const targets = run.partition.labels.map((label, row) =>
    label < 0 ? bestCluster(probabilities, row) : label,
  );
  const errors = await standardErrors(
    { means, meanErrors },
    targets,
    exponent,
    bindScorer(membersOf(run), scorer(), context),
    context,
  );
  // Only the scorer's part of a blend rests on the sampled means.
  const part = (row: number): number =>
    blend && matrixRow(blend.shares, row).some((value) => value > 0) ? 1 - blend.weight : 1;
  return errors.map((error, row) => error * part(row));
}
