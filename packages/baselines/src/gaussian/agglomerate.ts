import { type Context, condensedIndex } from '@clustercert/core';
import type { Criterion } from './merge-cost.js';

export const START_STAGE = 'Finding a hierarchical start';

/**
 * Merges the cheapest pair of groups until k are left, and returns their members. A merge can make other
 * merges cheaper, which rules out the nearest-neighbour chain, so each group keeps its best later partner.
 */
export async function agglomerate(
  criterion: Criterion,
  size: number,
  k: number,
  context: Context,
): Promise<number[][]> {
  const groups = Array.from({ length: size }, (_, row) => criterion.single(row));
  const active = [...groups.keys()];
  const costs = new Float64Array((size * (size - 1)) / 2);
  const partner = new Int32Array(size);
  const least = new Float64Array(size);
  const findPartner = (i: number): void => {
    const before = condensedIndex(size, i, i + 1) - (i + 1);
    least[i] = Number.POSITIVE_INFINITY;
    for (let at = active.length - 1; active[at] > i; at--) {
      if (costs[before + active[at]] > least[i]) continue;
      least[i] = costs[before + active[at]];
      partner[i] = active[at];
    }
  };
  for (let i = 0, pair = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) costs[pair++] = criterion.cost(groups[i], groups[j]);
    findPartner(i);
    await context.progress(START_STAGE, i, 2 * size);
  }
  while (active.length > k) {
    const kept = active.reduce((best, i) => (least[i] < least[best] ? i : best));
    const gone = partner[kept];
    groups[kept] = criterion.merge(groups[kept], groups[gone]);
    active.splice(active.indexOf(gone), 1);
    for (const i of active) {
      if (i === kept) continue;
      const cost = criterion.cost(groups[i], groups[kept]);
      costs[condensedIndex(size, Math.min(i, kept), Math.max(i, kept))] = cost;
      if (partner[i] === gone || partner[i] === kept || (i < kept && cost < least[i])) findPartner(i);
    }
    findPartner(kept);
    await context.progress(START_STAGE, 2 * size - active.length, 2 * size);
  }
  return active.map((i) => groups[i].members);
}
