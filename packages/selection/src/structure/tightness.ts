import { indexRange, type Matrix } from '@clustercert/core';

/** A smaller share than this is taken for it, so that clusters of identical rows have a finite logarithm. */
const LEAST_SHARE = 1e-12;

/**
 * The cost of each of Ward's merges, by the nearest-neighbour chain and the Lance–Williams update. It overwrites
 * `costs`. The test grows up to a hundred small trees, and `hierarchical`, which keeps R's order at ties and
 * reports progress, takes several times as long over each.
 */
function mergeCosts({ rows: size, values: costs }: Matrix): Float64Array {
  const merges = new Float64Array(size - 1);
  const sizes = new Float64Array(size).fill(1);
  const active = indexRange(0, size);
  const chain = new Int32Array(size);
  for (let count = size, length = 0; count > 1; ) {
    if (length === 0) chain[length++] = active[0];
    const tip = chain[length - 1];
    const previous = length > 1 ? chain[length - 2] : -1;
    let nearest = previous;
    let least = previous < 0 ? Number.POSITIVE_INFINITY : costs[tip * size + previous];
    for (let at = 0; at < count; at++) {
      const cost = costs[tip * size + active[at]];
      if (cost < least && active[at] !== tip) {
        least = cost;
        nearest = active[at];
      }
    }
    if (nearest !== previous) {
      chain[length++] = nearest;
      continue;
    }
    length -= 2;
    active.copyWithin(active.indexOf(tip), active.indexOf(tip) + 1, count--);
    merges[count - 1] = least;
    const tipSize = sizes[tip];
    const nearestSize = sizes[nearest];
    for (let at = 0; at < count; at++) {
      const other = active[at];
      const otherSize = sizes[other];
      costs[nearest * size + other] = costs[other * size + nearest] =
        ((tipSize + otherSize) * costs[tip * size + other] +
          (nearestSize + otherSize) * costs[nearest * size + other] -
          otherSize * least) /
        (tipSize + nearestSize + otherSize);
    }
    sizes[nearest] += tipSize;
  }
  return merges;
}

/**
 * The log of the share of the sum of squares left within Ward's clusters, for k from 2 to `mostClusters`.
 * It overwrites the table of squared distances.
 */
export function tightness(squares: Matrix, mostClusters: number): number[] {
  const within = mergeCosts(squares).sort();
  for (let at = 1; at < within.length; at++) within[at] += within[at - 1];
  const total = within[within.length - 1];
  return Array.from({ length: mostClusters - 1 }, (_, at) =>
    Math.log(Math.max(LEAST_SHARE, within[within.length - 2 - at] / total)),
  );
}
