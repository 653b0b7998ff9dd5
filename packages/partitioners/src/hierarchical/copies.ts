import { indexRange, type Weights } from '@clustercert/core';
import { type Merge, mergeOf, rootOf } from './merges.js';

/** The row that each of the repeated rows copies, if the weights are counts of at most `most` rows in all. */
export function sourcesOfCopies(weights: Weights | undefined, most: number): Int32Array | undefined {
  if (weights?.kind !== 'counts' || weights.values.reduce((sum, count) => sum + count) > most)
    return undefined;
  return Int32Array.from([...weights.values].flatMap((count, row) => Array<number>(count).fill(row)));
}

/** The merges among the rows themselves, from those among their copies. */
export function withoutCopies(merges: readonly Merge[], sources: Int32Array, size: number): Merge[] {
  const parents = indexRange(0, size);
  return merges.flatMap(({ low, high, height }) => {
    const merge = mergeOf(rootOf(parents, sources[low]), rootOf(parents, sources[high]), height);
    parents[merge.high] = merge.low;
    return merge.low === merge.high ? [] : [merge];
  });
}
