import type { Context } from '../base/context.js';
import { methodOption } from '../base/option-names.js';
import { clusterMembers, clusterWeights } from '../data/clustering.js';
import { dot } from '../data/vectors.js';
import { countOf, countWhere, weightOf } from '../data/weights.js';
import type { ClusterSummary, Summary } from '../formats/result.js';
import { scoreAgainstTruth } from '../statistics/accuracy.js';
import { overlap } from '../statistics/overlap.js';
import { likeliestCluster } from '../statistics/probabilities.js';
import { doubtRate } from '../statistics/rates.js';
import { summarizeTruth } from '../statistics/truth.js';
import type { Stages } from './stages.js';

/** Kaufman and Rousseeuw's line for "no substantial structure". */
const WEAK_SILHOUETTE = 0.25;

type Summarized = Pick<Stages, 'individuals' | 'partition' | 'calibration' | 'standing' | 'certainties'>;

function summarizeClusters({
  individuals: { weights },
  partition,
  standing,
  certainties,
}: Summarized): ClusterSummary[] {
  const { labels, clusters } = partition;
  const { certainty, threshold } = certainties;
  const totals = clusterWeights(labels, clusters.length, weights);
  return clusterMembers(labels, clusters.length).map((members, at) => {
    const sum = (term: (row: number) => number): number =>
      members.reduce((total, row) => total + term(row), 0);
    const mean = (values: Float64Array): number | null =>
      members.length > 0 ? sum((row) => weightOf(weights, row) * values[row]) / totals[at] : null;
    return {
      name: clusters[at],
      size: sum((row) => countOf(weights, row)),
      meanCertainty: mean(certainty),
      meanSilhouette: mean(standing.silhouette),
      ambiguous: sum((row) => (certainty[row] < threshold ? countOf(weights, row) : 0)),
    };
  });
}

function countRows({
  individuals,
  partition: { labels },
  standing,
  certainties,
}: Summarized): Summary['counts'] {
  const { input, weights, missingCells } = individuals;
  const { probabilities, certainty, threshold } = certainties;
  const count = (test: (row: number) => boolean): number => countWhere(labels.length, weights, test);
  return {
    rows: input.size,
    skipped: input.size - labels.length,
    ...(weights?.kind === 'counts' && { individuals: count(() => true) }),
    noise: count((row) => labels[row] < 0),
    ambiguous: count((row) => certainty[row] < threshold),
    outliers: count((row) => standing.outlier[row] === 1),
    elsewhere: count(
      (row) => labels[row] >= 0 && likeliestCluster(probabilities, row, labels[row]) !== labels[row],
    ),
    ...(missingCells !== undefined && { missingCells }),
  };
}

export function makeSummary(stages: Summarized): Summary {
  const {
    individuals: { weights },
    partition,
    calibration,
    certainties: { probabilities, threshold },
  } = stages;
  const { exponent, exponentSource, exponentForTenPercent, calibrator, truth } = calibration;
  const clusters = summarizeClusters(stages);
  const totals = clusterWeights(partition.labels, clusters.length, weights);
  const silhouettes = Float64Array.from(clusters, ({ meanSilhouette }) => meanSilhouette ?? 0);
  const partitionDisagreement = doubtRate(probabilities, partition.labels, weights);
  return {
    exponent,
    exponentSource,
    ...(exponentForTenPercent !== undefined && { exponentForTenPercent }),
    partitionDisagreement,
    softMisclassification: truth ? doubtRate(probabilities, truth.targets, weights) : null,
    threshold,
    meanCertainty: 1 - partitionDisagreement,
    meanSilhouette: dot(totals, silhouettes) / totals.reduce((sum, total) => sum + total),
    counts: countRows(stages),
    clusters,
    overlap: overlap(probabilities, partition.labels, weights),
    ...(truth && {
      truth: summarizeTruth(truth, partition, weights),
      ...scoreAgainstTruth(probabilities, truth.targets, weights),
      measuredOnFittedRows: exponentSource === 'target-rate' || !!calibrator?.needs?.includes('truth'),
    }),
  };
}

/** Warns where the calibration can make data with no clusters look certain. */
export function warnOfWeakClusters({ exponentSource, meanSilhouette }: Summary, context: Context): void {
  if (meanSilhouette >= WEAK_SILHOUETTE || !['target-rate', 'stability'].includes(exponentSource)) return;
  const risk =
    exponentSource === 'stability'
      ? 'A partitioner can split noise the same way each time, which looks like certainty.'
      : `A target rate makes even data with no clusters look certain; ${methodOption('calibrate', 'consensus')} is less easily fooled.`;
  context.warn(
    `The mean silhouette is ${meanSilhouette.toFixed(3)}, under ${WEAK_SILHOUETTE}, so the data may have no clusters. ${risk}`,
  );
}
