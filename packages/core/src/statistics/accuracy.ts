import type { Matrix } from '../data/matrix.js';
import { countOf, type Weights, weightOf } from '../data/weights.js';
import { bestCluster } from './probabilities.js';
import { ROUNDING } from './quantile.js';

/** Rows whose top probability falls in one interval, and how often their likeliest cluster was right. */
export interface ReliabilityBin {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly meanProbability: number;
  readonly accuracy: number;
}

const BINS = 10;
const LEAST_PROBABILITY = 1e-15;

/** How well probabilities predict the true groups, over the rows that have one. `targets` are as `doubtRate` takes them. */
export function scoreAgainstTruth(
  probabilities: Matrix,
  targets: Int32Array,
  weights?: Weights,
): { brier: number; logLoss: number; reliability: ReliabilityBin[] } {
  const { columns, values } = probabilities;
  const bins = Array.from({ length: BINS }, () => ({ count: 0, weight: 0, probability: 0, correct: 0 }));
  let [brier, logLoss, known] = [0, 0, 0];
  for (let row = 0; row < targets.length; row++) {
    const target = targets[row];
    if (target < 0) continue;
    const weight = weightOf(weights, row);
    const right = target < columns ? values[row * columns + target] : 0;
    for (let cluster = 0; cluster < columns; cluster++) {
      if (cluster !== target) brier += weight * values[row * columns + cluster] ** 2;
    }
    brier += weight * (1 - right) ** 2;
    logLoss -= weight * Math.log(Math.max(right, LEAST_PROBABILITY));
    known += weight;
    const top = values[row * columns + bestCluster(probabilities, row)];
    const bin = bins[Math.min(BINS - 1, Math.floor(top * BINS * (1 + ROUNDING)))];
    bin.count += countOf(weights, row);
    bin.weight += weight;
    bin.probability += weight * top;
    // Clusters that tie for likeliest share the credit, so that their order does not decide.
    let tied = 0;
    for (let cell = row * columns; cell < (row + 1) * columns; cell++) if (values[cell] === top) tied++;
    if (right === top) bin.correct += weight / tied;
  }
  const reliability = bins.flatMap(({ count, weight, probability, correct }, bin) =>
    count === 0
      ? []
      : {
          from: bin / BINS,
          to: (bin + 1) / BINS,
          count,
          meanProbability: probability / weight,
          accuracy: correct / weight,
        },
  );
  return { brier: brier / known, logLoss: logLoss / known, reliability };
}
