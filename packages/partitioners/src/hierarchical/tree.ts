import { type Context, type Distances, requireSquarable, toCondensed } from '@clustercert/core';
import { centred } from '../centring.js';
import { checkMagnitude } from '../magnitude.js';
import { pairsFit, toPairs } from '../pairs.js';
import { mergeByChain } from './chain.js';
import { isReducible, type Linkage, UPDATES } from './linkages.js';
import { MatrixClusters } from './matrix-clusters.js';
import type { Merge } from './merges.js';
import { mergeByList } from './neighbour-list.js';
import { listNeighbours } from './short-lists.js';
import { mergeBySpanningTree } from './spanning-tree.js';
import { WardClusters } from './ward-clusters.js';

export type Algorithm = 'neighbour-list' | 'matrix-chain' | 'centroid-chain' | 'spanning-tree';

/** Up to here a matrix and the list's worst case both cost little, and they buy R's own choice at every tie. */
const MOST_ROWS_FOR_LIST = 2000;

const WAY_ROUND =
  'Use --partitioner hierarchical with linkage=single, or with linkage=ward.D2 on Euclidean or chord distances, which hold no matrix';

export function chooseAlgorithm(
  { size, coordinates }: Distances,
  linkage: Linkage,
  context: Context,
): Algorithm {
  if (!isReducible(linkage) || (size <= MOST_ROWS_FOR_LIST && pairsFit(size, context)))
    return 'neighbour-list';
  if (linkage === 'single') return 'spanning-tree';
  return linkage === 'ward.D2' && coordinates ? 'centroid-chain' : 'matrix-chain';
}

async function matrixClusters(
  distances: Distances,
  linkage: Linkage,
  context: Context,
): Promise<MatrixClusters> {
  const condensed = await toCondensed(distances, context, WAY_ROUND);
  const squared = linkage === 'ward.D2';
  if (squared) requireSquarable(condensed, 'Distances');
  for (let at = 0; at < condensed.length; at++) {
    checkMagnitude(condensed[at], 'Distances');
    if (squared) condensed[at] *= condensed[at];
  }
  return new MatrixClusters(toPairs(distances.size, condensed), UPDATES[linkage]);
}

/** Every merge, in order, with the heights that R's `hclust` gives. */
export async function growTree(
  distances: Distances,
  linkage: Linkage,
  algorithm: Algorithm,
  context: Context,
): Promise<Merge[]> {
  if (algorithm === 'spanning-tree') return mergeBySpanningTree(distances, context);
  let merges: Merge[];
  if (algorithm === 'centroid-chain' && distances.coordinates) {
    const points = centred(distances.coordinates);
    merges = await mergeByChain(new WardClusters(points, await listNeighbours(distances, context)), context);
  } else {
    const merge = algorithm === 'neighbour-list' ? mergeByList : mergeByChain;
    merges = await merge(await matrixClusters(distances, linkage, context), context);
  }
  return linkage === 'ward.D2'
    ? merges.map((merge) => ({ ...merge, height: Math.sqrt(merge.height) }))
    : merges;
}
