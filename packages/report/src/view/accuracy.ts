import { type Assessment, doubtRate, type Matrix, matrixRow, type Summary } from '@clustercert/core';
import { topCluster } from './ranking.js';

export type Accuracy = Pick<Summary, 'softMisclassification' | 'brier' | 'logLoss' | 'reliability'>;

const BINS = 10;

/** The summary's scores against the true groups, for the probabilities at another exponent. */
export function accuracyOf(probabilities: Matrix, { scores, summary, clusters }: Assessment): Accuracy {
  if (!summary.truth || !scores.groups) return { softMisclassification: null };
  const { matches, known } = summary.truth;
  const clusterOf = matches.map((name) => (name === null ? clusters.length : clusters.indexOf(name)));
  const targets = scores.groups.map((group) => clusterOf[group] ?? -1);
  const [counts, claimed, hits] = [0, 0, 0].map(() => new Float64Array(BINS));
  let [squares, surprise] = [0, 0];
  targets.forEach((target, row) => {
    if (target < 0) return;
    const shares = matrixRow(probabilities, row);
    const onTarget = shares[target] ?? 0;
    squares += 1 - 2 * onTarget;
    for (let at = 0; at < shares.length; at++) squares += shares[at] * shares[at];
    surprise -= Math.log(Math.max(onTarget, 1e-15));
    const top = topCluster(shares);
    const bin = Math.min(BINS - 1, Math.floor(shares[top] * BINS));
    counts[bin]++;
    claimed[bin] += shares[top];
    hits[bin] += Number(top === target);
  });
  return {
    softMisclassification: doubtRate(probabilities, targets),
    brier: squares / known,
    logLoss: surprise / known,
    reliability: Array.from(counts, (count, bin) => ({
      from: bin / BINS,
      to: (bin + 1) / BINS,
      count,
      meanProbability: claimed[bin] / count,
      accuracy: hits[bin] / count,
    })).filter(({ count }) => count > 0),
  };
}
