import { counted, type Summary } from '@clustercert/core';
import type { AssessmentView } from '../view/assessment.js';
import type { Stop } from '../view/stops.js';
import { countedAre, decimal, percent, significant, unitOf, whole } from '../wording.js';

const SOURCES: Record<Summary['exponentSource'], string> = {
  default: 'is the default. Use the certainties to rank rows, and do not read them as probabilities',
  given: 'was given',
  'target-rate': 'was tuned to a target rate, so the overall level of certainty was chosen and not measured',
  labels: 'was fitted to the true groups',
  stability: 'was fitted to how stable the clusters are in subsamples',
  model: 'comes from the saved model',
};

/** Where the current exponent came from, and how much of each probability it moves. */
export function exponentOrigin({ summary, blendWeight }: AssessmentView, stop: Stop): string {
  const source = summary.exponentSource;
  const origin = stop.own
    ? `This exponent ${Object.hasOwn(SOURCES, source) ? SOURCES[source] : `was chosen by ${source}`}.`
    : `The whole report follows this exponent. The run used ${significant(summary.exponent)}.`;
  return blendWeight > 0
    ? `${origin} It acts on ${percent(1 - blendWeight, 0)} of each probability, and the calibrator fixes the rest.`
    : origin;
}

/** How many rows, or individuals, have a cluster. */
export function placedCount({ clusters }: Summary): number {
  return clusters.reduce((sum, { size }) => sum + size, 0);
}

/** The first sentence of a report. */
export function mainFinding({ summary, clusters, method }: AssessmentView, stop: Stop): string {
  const placed = placedCount(summary);
  const used = summary.clusters.filter(({ size }) => size > 0).length;
  const among =
    used < clusters.length ? `${used} of ${counted(clusters.length, 'cluster')}` : counted(used, 'cluster');
  const mean = method.weights === 'sampling' ? 'weighted mean' : 'mean';
  return `${counted(placed, unitOf(summary))} ${placed === 1 ? 'falls' : 'fall'} into ${among} with a ${mean} certainty of ${decimal(1 - stop.partitionDisagreement, 2)}.`;
}

/** The sentences that follow it. */
export function otherFindings({ summary }: AssessmentView, { elsewhere }: Stop): string {
  const { counts, truth } = summary;
  const unit = unitOf(summary);
  return [
    `${elsewhere === 0 ? `No ${unit} is` : countedAre(elsewhere, unit)} likelier to belong elsewhere.`,
    truth &&
      `The clusters match the true group for ${whole(truth.known - truth.misclassified)} of ${counted(truth.known, unit)}.`,
    counts.outliers > 0 && `${countedAre(counts.outliers, unit)} far from every cluster.`,
    counts.noise > 0 && `${countedAre(counts.noise, unit)} noise, in no cluster.`,
    counts.skipped > 0 && `${countedAre(counts.skipped, 'row')} left out.`,
    counts.missingCells && `${countedAre(counts.missingCells, 'cell')} missing.`,
  ]
    .filter(Boolean)
    .join(' ');
}
