import type { Summary } from '@clustercert/core';

type Overlap = NonNullable<Summary['overlap']>;

/** Two clusters, and the probability that their rows give to each other, as the mean of both directions. */
export interface Pair {
  readonly labels: readonly [number, number];
  readonly share: number;
}

/** A heat map of more clusters than this cannot be read on a phone. */
const MOST_CLUSTERS = 16;

function pairsOf(overlap: Overlap): Pair[] {
  return overlap.flatMap((row, first) =>
    row.slice(0, first).flatMap((share, second): Pair[] => {
      const back = overlap[second][first];
      // In a prediction, a cluster may have no rows and so no direction of its own.
      const shares = [share, back].filter((each) => each !== null);
      if (shares.length === 0) return [];
      return [{ labels: [second, first], share: shares.reduce((sum, each) => sum + each) / shares.length }];
    }),
  );
}

export function closestPair(overlap: Overlap): Pair | undefined {
  return pairsOf(overlap).reduce<Pair | undefined>(
    (closest, pair) => (closest && closest.share >= pair.share ? closest : pair),
    undefined,
  );
}

/** The clusters of the heat map, ascending: all of them, or those in the pairs that overlap most. */
export function heatMapClusters(overlap: Overlap): number[] {
  if (overlap.length <= MOST_CLUSTERS) return [...overlap.keys()];
  const ranked = pairsOf(overlap).sort((first, second) => second.share - first.share);
  return [...new Set(ranked.flatMap(({ labels }) => labels))]
    .slice(0, MOST_CLUSTERS)
    .sort((first, second) => first - second);
}
