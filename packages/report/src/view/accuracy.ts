import { type Assessment, doubtRate, type Matrix, type Summary, scoreAgainstTruth } from '@clustercert/core';

export type Accuracy = Pick<Summary, 'softMisclassification' | 'brier' | 'logLoss' | 'reliability'>;

/** The summary's scores against the true groups, for the probabilities at another exponent. */
export function accuracyOf(probabilities: Matrix, { scores, summary, clusters }: Assessment): Accuracy {
  if (!summary.truth || !scores.groups) return { softMisclassification: null };
  const clusterOf = summary.truth.matches.map((name) =>
    name === null ? clusters.length : clusters.indexOf(name),
  );
  const targets = scores.groups.map((group) => clusterOf[group] ?? -1);
  return {
    softMisclassification: doubtRate(probabilities, targets),
    ...scoreAgainstTruth(probabilities, targets),
  };
}
