import { farnessScale } from '../certainty/farness.js';
import { bestCluster, toProbabilities } from '../certainty/probabilities.js';
import { type Rescore, standardErrors } from '../certainty/standard-errors.js';
import type { Matrix } from '../data/matrix.js';
import { chooseExponent } from '../exponent/choose.js';
import { type TuningOptions, withoutTuning } from '../options.js';
import { quoteList } from '../phrases.js';
import type { Assessment } from '../result/assessment.js';
import { buildAssessment } from '../result/build.js';
import type { Measurement } from '../result/measurement.js';
import { scoreRows } from '../result/row-scores.js';
import type { Context } from '../run/context.js';
import { matchTruth } from '../truth/groups.js';

/** Kaufman and Rousseeuw's line for "no substantial structure". */
const WEAK_SILHOUETTE = 0.25;

/** What concluding needs beyond the measurement. */
export interface Conclusion {
  readonly tuning: TuningOptions;
  readonly votes?: Matrix;
  readonly rescore: Rescore;
  /** The list that the context warns into. */
  readonly warnings: readonly string[];
}

/** Chooses the exponent, then finds every row's probabilities and flags. */
export async function conclude(
  measurement: Measurement,
  { tuning, votes, rescore, warnings }: Conclusion,
  context: Context,
): Promise<Assessment> {
  const { means, meanErrors, affinities, labels, clusters, groups } = measurement;
  const truth = groups && matchTruth(groups, labels, toProbabilities(affinities, 1));
  const chosen = await chooseExponent(
    affinities,
    { targets: truth?.targets ?? labels, votes },
    tuning,
    context,
  );
  const probabilities = toProbabilities(affinities, chosen.exponent, chosen.votes);
  const scale = farnessScale(means, labels);
  const alone = scale.map((members) => members.length === 1);
  let standardError: Float64Array | undefined;
  if (meanErrors) {
    const targets = labels.map((label, row) => (label < 0 ? bestCluster(probabilities, row) : label));
    standardError = await standardErrors({ means, meanErrors }, targets, chosen.exponent, rescore, context);
    // Only the fitted half of a stability certainty rests on the sample.
    if (votes) standardError = standardError.map((error) => error / 2);
  }
  const result = buildAssessment(
    { ...measurement, record: { ...withoutTuning(measurement.record), ...tuning } },
    { ...scoreRows(measurement, probabilities, scale, alone, tuning), votes: chosen.votes, standardError },
    chosen,
    truth,
    warnings,
  );
  const single = clusters.filter((_, cluster) => alone[cluster]);
  if (single.length > 0) {
    context.warn(
      `A row alone in its cluster has silhouette 0, and is flagged as alone. Clusters of one: ${quoteList(single)}.`,
    );
  }
  const { meanSilhouette } = result.summary;
  if ((tuning.targetRate !== undefined || votes) && meanSilhouette < WEAK_SILHOUETTE) {
    const risk = votes
      ? 'A partitioner can split noise the same way each time, which looks like certainty.'
      : 'Tuning to a rate makes even noise look certain; --calibrate stability is less easily fooled.';
    context.warn(
      `The mean silhouette is ${meanSilhouette.toFixed(3)}, under ${WEAK_SILHOUETTE}, so the data may have no clusters. ${risk}`,
    );
  }
  return result;
}
