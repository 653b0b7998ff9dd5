import { counted, type Summary } from '@clustercert/core';
import type { AssessmentView } from '../view/assessment.js';
import type { Stop } from '../view/stops.js';
import { clusterMention, decimal, rowsAre, significant, whole } from '../wording.js';

const SOURCES: Record<Summary['exponentSource'], string> = {
  default: 'the default. Read the certainties as a ranking rather than as probabilities',
  given: 'as given',
  'target-rate': 'tuned to a target rate. The overall level of certainty was chosen, not found',
  labels: 'fitted to the true groups',
  stability: 'fitted to how stable the clusters are in subsamples, whose votes count for half',
  model: 'from the saved model',
};

/** Where the current exponent came from. */
export function exponentOrigin({ summary }: AssessmentView, stop: Stop): string {
  return stop.own
    ? `The run’s exponent, ${SOURCES[summary.exponentSource] ?? `chosen by ${summary.exponentSource}`}.`
    : `Everything shown follows this exponent. The run’s was ${significant(summary.exponent)}.`;
}

/** The first sentence of a report. */
export function mainFinding({ summary, clusters }: AssessmentView, stop: Stop): string {
  const { rows, skipped, noise } = summary.counts;
  const placed = rows - skipped - noise;
  const used = summary.clusters.filter(({ size }) => size > 0).length;
  const among =
    used < clusters.length ? `${used} of ${counted(clusters.length, 'cluster')}` : counted(used, 'cluster');
  return `${counted(placed, 'row')} ${placed === 1 ? 'falls' : 'fall'} into ${among} with a mean certainty of ${decimal(1 - stop.partitionDisagreement, 2)}.`;
}

function ambiguity({ clusters }: AssessmentView, { ambiguous, threshold, border }: Stop): string {
  const below = `with a certainty below ${decimal(threshold)}`;
  if (ambiguous === 0) return `No row is ambiguous, ${below}.`;
  const sentence = `${rowsAre(ambiguous)} ambiguous, ${below}`;
  if (!border || clusters.length === 2 || border.count <= ambiguous / 2) return `${sentence}.`;
  const share = border.count < ambiguous ? 'most lie' : ambiguous > 1 ? 'all lie' : 'it lies';
  return `${sentence}; ${share} between clusters ${border.labels.map((label) => clusterMention(clusters[label])).join(' and ')}.`;
}

/** The sentences that follow it. */
export function otherFindings(view: AssessmentView, stop: Stop): string {
  const { counts, truth } = view.summary;
  return [
    ambiguity(view, stop),
    truth &&
      `The clusters match the true group for ${whole(truth.known - truth.misclassified)} of ${counted(truth.known, 'row')}.`,
    counts.outliers > 0 && `${rowsAre(counts.outliers)} far from every cluster.`,
    counts.noise > 0 && `${rowsAre(counts.noise)} noise, in no cluster.`,
    counts.skipped > 0 && `${rowsAre(counts.skipped)} incomplete and left out.`,
  ]
    .filter(Boolean)
    .join(' ');
}
