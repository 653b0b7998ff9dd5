import { doubtRate } from '../certainty/rates.js';
import type { ChosenExponent } from '../exponent/choose.js';
import { clusterMembers } from '../partition/given.js';
import { scoreAgainstTruth } from '../truth/accuracy.js';
import { type MatchedTruth, summarizeTruth } from '../truth/groups.js';
import type { ClusterSummary, Summary } from './fields.js';
import type { Measurement } from './measurement.js';
import type { RowScores } from './row-scores.js';

function summarizeCluster(name: string, members: Int32Array, scores: RowScores): ClusterSummary {
  const size = members.length;
  const mean = (values: Float64Array): number | null =>
    size > 0 ? members.reduce((sum, row) => sum + values[row], 0) / size : null;
  return {
    name,
    size,
    meanCertainty: mean(scores.certainty),
    meanSilhouette: mean(scores.silhouette),
    ambiguous: members.reduce((count, row) => count + (scores.certainty[row] < scores.threshold ? 1 : 0), 0),
  };
}

export function summarize(
  measurement: Measurement,
  scores: RowScores,
  { votes: _votes, ...chosen }: ChosenExponent,
  truth: MatchedTruth | undefined,
): Summary {
  const { input, labels, clusters: names } = measurement;
  const clusters = clusterMembers(labels, names.length).map((members, at) =>
    summarizeCluster(names[at], members, scores),
  );
  const total = (count: (cluster: ClusterSummary) => number): number =>
    clusters.reduce((sum, cluster) => sum + count(cluster), 0);
  const clustered = total(({ size }) => size);
  const partitionDisagreement = doubtRate(scores.probabilities, labels);
  return {
    ...chosen,
    partitionDisagreement,
    softMisclassification: truth ? doubtRate(scores.probabilities, truth.targets) : null,
    threshold: scores.threshold,
    meanCertainty: 1 - partitionDisagreement,
    meanSilhouette: total(({ size, meanSilhouette }) => size * (meanSilhouette ?? 0)) / clustered,
    counts: {
      rows: input.size,
      skipped: input.size - labels.length,
      noise: labels.length - clustered,
      ambiguous: total(({ ambiguous }) => ambiguous),
      outliers: scores.outlier.reduce((count, flag) => count + flag, 0),
    },
    clusters,
    ...(truth && {
      truth: summarizeTruth(truth, measurement),
      ...scoreAgainstTruth(scores.probabilities, truth.targets),
      measuredOnFittedRows: chosen.exponentSource === 'target-rate' || chosen.exponentSource === 'labels',
    }),
  };
}
