import {
  type Assessment,
  doubtRate,
  type Matrix,
  matrixRow,
  quantile,
  toProbabilities,
} from '@clustercert/core';
import { type Accuracy, accuracyOf } from './accuracy.js';
import { sliderExponents } from './exponents.js';
import { topCluster } from './ranking.js';

/**
 * The whole data's numbers at one position of the slider. They are found when the report is written,
 * since a large report does not hold every row.
 */
export interface Stop extends Accuracy {
  readonly exponent: number;
  /** Whether this is the run's exponent. */
  readonly own: boolean;
  readonly partitionDisagreement: number;
  readonly threshold: number;
  /** The quantile that the threshold follows. Null if it is fixed. */
  readonly quantile: number | null;
  /** Clear of every row's certainty, so that a browser whose powers differ in the last bit flags the same rows. */
  readonly cut: number;
  readonly ambiguous: number;
  readonly clusters: readonly { readonly meanCertainty: number | null; readonly ambiguous: number }[];
  /** Counts of certainty in equal bins from 0 to 1. */
  readonly histogram: readonly number[];
  /** The two clusters between which most ambiguous rows lie. */
  readonly border?: { readonly labels: readonly number[]; readonly count: number };
}

const BINS = 40;
const DEFAULT_QUANTILE = 0.05;

function busiestBorder(
  probabilities: Matrix,
  labels: Int32Array,
  ambiguous: readonly number[],
): Stop['border'] {
  const counts = new Map<string, number>();
  let busiest: Stop['border'];
  for (const row of ambiguous) {
    const pair = [labels[row], topCluster(matrixRow(probabilities, row), labels[row])].sort((a, b) => a - b);
    const count = (counts.get(pair.join()) ?? 0) + 1;
    counts.set(pair.join(), count);
    if (count > (busiest?.count ?? 0)) busiest = { labels: pair, count };
  }
  return busiest;
}

export function stopAt(result: Assessment, exponent = result.summary.exponent): Stop {
  const { summary, method, scores } = result;
  const { labels } = scores;
  const own = exponent === summary.exponent;
  const probabilities = own
    ? scores.probabilities
    : toProbabilities(scores.affinities, exponent, scores.votes);
  const certainty = new Float64Array(labels.length);
  for (let row = 0; row < labels.length; row++) {
    certainty[row] =
      labels[row] < 0 ? Number.NaN : probabilities.values[row * probabilities.columns + labels[row]];
  }
  // NaN sorts last.
  const sorted = certainty.toSorted().subarray(0, labels.length - summary.counts.noise);
  const fixed = method.ambiguousBelow !== undefined || summary.exponentSource === 'model';
  const share = fixed ? null : (method.ambiguousQuantile ?? DEFAULT_QUANTILE);
  const threshold = share === null ? summary.threshold : quantile(sorted, share);

  const histogram = Array<number>(BINS).fill(0);
  const totals = summary.clusters.map(({ size }) => ({ size, sum: 0, ambiguous: 0 }));
  const ambiguous: number[] = [];
  for (let row = 0; row < labels.length; row++) {
    if (labels[row] < 0) continue;
    histogram[Math.min(BINS - 1, Math.floor(certainty[row] * BINS))]++;
    totals[labels[row]].sum += certainty[row];
    if (certainty[row] >= threshold) continue;
    totals[labels[row]].ambiguous++;
    ambiguous.push(row);
  }
  return {
    exponent,
    own,
    partitionDisagreement: doubtRate(probabilities, labels),
    threshold,
    quantile: share,
    cut: ambiguous.length > 0 ? (sorted[ambiguous.length - 1] + threshold) / 2 : -1,
    ambiguous: ambiguous.length,
    clusters: totals.map(({ size, sum, ambiguous }) => ({
      meanCertainty: size > 0 ? sum / size : null,
      ambiguous,
    })),
    histogram,
    border: busiestBorder(probabilities, labels, ambiguous),
    ...accuracyOf(probabilities, result),
  };
}

export function sliderStops(result: Assessment): Stop[] {
  const exponents = sliderExponents(result.summary.exponent, result.scores.affinities.values.length);
  return exponents.map((exponent) => stopAt(result, exponent));
}
