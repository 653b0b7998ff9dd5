import type { Assessment, Summary } from '@clustercert/core';
import { countOf, DEFAULT_QUANTILE, replay } from '@clustercert/core/internal';
import { sliderExponents } from './exponents.js';
import { closestPair, heatMapClusters, type Pair } from './overlap.js';

/**
 * The whole data's numbers at one position of the slider. They are found when the report is written,
 * since a large report does not hold every row.
 */
export interface Stop
  extends Pick<
    Summary,
    | 'exponent'
    | 'partitionDisagreement'
    | 'threshold'
    | 'softMisclassification'
    | 'brier'
    | 'logLoss'
    | 'reliability'
  > {
  /** Whether this is the run's exponent. */
  readonly own: boolean;
  /** The quantile that the threshold follows. Null if it is fixed. */
  readonly quantile: number | null;
  /** Clear of every row's certainty, so that a browser whose powers differ in the last bit flags the same rows. */
  readonly cut: number;
  readonly ambiguous: number;
  readonly elsewhere: number;
  readonly clusters: readonly { readonly meanCertainty: number | null; readonly ambiguous: number }[];
  /** Counts of certainty in equal bins from 0 to 1. */
  readonly histogram: readonly number[];
  /** The part of the summary's overlap that the heat map shows, with the clusters that it is for. */
  readonly overlap: { readonly labels: readonly number[]; readonly shares: readonly (number | null)[][] };
  readonly pair?: Pair;
}

const BINS = 40;
/** Sorting and summarising a row takes about as long as this many powers. */
const SUMMARY_COST = 3;

export function stopAt(
  result: Assessment,
  exponent = result.summary.exponent,
  heatMap = heatMapClusters(result.summary.overlap ?? []),
): Stop {
  const { summary, certainties } = replay(result, { exponent });
  const { threshold, counts, overlap = [] } = summary;
  const { method, scores } = result;
  const histogram = Array<number>(BINS).fill(0);
  let highestAmbiguous = -1;
  for (let row = 0; row < scores.labels.length; row++) {
    if (scores.labels[row] < 0) continue;
    const certainty = certainties.certainty[row];
    histogram[Math.min(BINS - 1, Math.floor(certainty * BINS))] += countOf(scores.weights, row);
    if (certainty < threshold && certainty > highestAmbiguous) highestAmbiguous = certainty;
  }
  const fixed = method.ambiguousBelow !== undefined || summary.exponentSource === 'model';
  const { partitionDisagreement, softMisclassification, brier, logLoss, reliability } = summary;
  return {
    exponent,
    own: exponent === result.summary.exponent,
    partitionDisagreement,
    threshold,
    quantile: fixed ? null : (method.ambiguousQuantile ?? DEFAULT_QUANTILE),
    cut: highestAmbiguous < 0 ? -1 : (highestAmbiguous + threshold) / 2,
    ambiguous: counts.ambiguous,
    elsewhere: counts.elsewhere ?? 0,
    clusters: summary.clusters.map(({ meanCertainty, ambiguous }) => ({ meanCertainty, ambiguous })),
    histogram,
    overlap: { labels: heatMap, shares: heatMap.map((from) => heatMap.map((to) => overlap[from][to])) },
    pair: closestPair(overlap),
    softMisclassification,
    brier,
    logLoss,
    reliability,
  };
}

export function sliderStops(result: Assessment): Stop[] {
  const { summary, scores, clusters } = result;
  const cells = scores.labels.length * (clusters.length + SUMMARY_COST) + clusters.length ** 2;
  const heatMap = heatMapClusters(summary.overlap ?? []);
  return sliderExponents(summary.exponent, cells).map((exponent) => stopAt(result, exponent, heatMap));
}
