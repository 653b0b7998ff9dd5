/** The most neighbours that a row has, apart from ties. */
export const MOST_NEIGHBOURS = 10;

/** Distances within this factor of each other are tied, so that neither rounding nor the rows' order picks a neighbour. */
const TIED = 1 + 1e-9;

/**
 * A function that lists a row's nearest sampled individuals, given its distance to each. It takes as many as
 * `count` says, which is told the candidates that tie for nearest, and then any that tie with the last.
 */
export function createNeighbourFinder(): (
  distances: Float64Array,
  count: (nearest: number[]) => number,
) => number[] {
  const least = new Float64Array(MOST_NEIGHBOURS);
  return (distances, count) => {
    least.fill(Number.POSITIVE_INFINITY);
    const candidates: number[] = [];
    let limit = Number.MAX_VALUE;
    for (let at = 0; at < distances.length; at++) {
      const distance = distances[at];
      if (distance > limit) continue;
      candidates.push(at);
      let rank = MOST_NEIGHBOURS - 1;
      if (distance >= least[rank]) continue;
      for (; rank > 0 && least[rank - 1] > distance; rank--) least[rank] = least[rank - 1];
      least[rank] = distance;
      limit = least[MOST_NEIGHBOURS - 1] * TIED;
    }
    const within = (rank: number): number[] => candidates.filter((at) => distances[at] <= least[rank] * TIED);
    return within(count(within(0)) - 1);
  };
}
