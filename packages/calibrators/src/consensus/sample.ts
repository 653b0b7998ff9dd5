import { type CalibratorInput, createRandom, type Weights } from '@clustercert/core';
import { clusterMembers, clusterWeights, countOf, weightOf } from '@clustercert/core/internal';
import { multiplyBy, sum } from '@clustercert/ordination/internal';

/** The individuals that the views are fitted on. */
export interface Sample {
  /** Ascending. A row that stands for several individuals appears once for each that was drawn. */
  readonly rows: Int32Array;
  readonly labels: Int32Array;
  readonly k: number;
  /** How much of the data each one stands for, scaled to a mean of 1. */
  readonly weights: Float64Array;
}

const STREAM = -12;

function defaultSize(k: number): number {
  return Math.min(3000, Math.max(1200, 20 * k));
}

/**
 * One individual at random from each of `quota` equal runs of a cluster's `size`. Counted rows are laid end to
 * end, so they give the same draw as the repeated rows would.
 */
function drawMembers(
  members: Int32Array,
  size: number,
  quota: number,
  weights: Weights | undefined,
  seed: number,
): number[] {
  // Every cluster starts the stream afresh, so that the clusters' order does not matter.
  const random = createRandom(seed, STREAM);
  let [next, passed] = [0, 0];
  return Array.from({ length: quota }, (_, run) => {
    const [from, to] = [run, run + 1].map((edge) => Math.floor((edge * size) / quota));
    const position = from + random.integer(to - from);
    while (passed <= position && next < members.length) passed += countOf(weights, members[next++]);
    return members[next - 1];
  });
}

/** Every member if there are few, and otherwise a seeded sample in which small clusters have more than their share. */
export function drawSample(
  { labels, k, weights }: Pick<CalibratorInput, 'labels' | 'k' | 'weights'>,
  wanted: number | undefined,
  seed: number,
): Sample {
  const target = wanted ?? defaultSize(k);
  const sizes = clusterWeights(labels, k, weights?.kind === 'counts' ? weights : undefined);
  const [fraction, least] = [target / sum(sizes), Math.ceil(target / (4 * k))];
  const drawn = clusterMembers(labels, k).flatMap((members, cluster) => {
    const quota = Math.min(sizes[cluster], Math.max(least, Math.round(fraction * sizes[cluster])));
    return drawMembers(members, sizes[cluster], quota, weights, seed);
  });
  const rows = Int32Array.from(drawn).sort();
  const drawnLabels = rows.map((row) => labels[row]);

  const own = Float64Array.from(rows, (row) => weightOf(weights, row) / countOf(weights, row));
  const inSample = clusterWeights(drawnLabels, k, { kind: 'sampling', values: own });
  const inData = clusterWeights(labels, k, weights);
  const expanded = own.map((weight, at) => weight * (inData[drawnLabels[at]] / inSample[drawnLabels[at]]));
  multiplyBy(expanded, rows.length / sum(expanded));
  return { rows, labels: drawnLabels, k, weights: expanded };
}
