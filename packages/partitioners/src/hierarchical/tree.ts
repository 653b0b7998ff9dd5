import {
  type Context,
  type Distances,
  requireSquarable,
  selectDistances,
  toCondensed,
  type Weights,
} from '@clustercert/core';
import { methodOption } from '@clustercert/core/internal';
import { centred } from '../centring.js';
import { checkMagnitude } from '../magnitude.js';
import { type Pairs, pairsFit, toPairs } from '../pairs.js';
import { mergeByChain } from './chain.js';
import { sourcesOfCopies, withoutCopies } from './copies.js';
import { isReducible, type Linkage, UPDATES, wardFactor } from './linkages.js';
import { MatrixClusters } from './matrix-clusters.js';
import type { Merge } from './merges.js';
import { mergeByList } from './neighbour-list.js';
import { mergeBySpanningTree } from './spanning-tree.js';
import { WardClusters } from './ward-clusters.js';

export type Algorithm = 'neighbour-list' | 'matrix-chain' | 'centroid-chain' | 'spanning-tree';

/** Up to here a matrix and the list's worst case both cost little, and they buy R's own choice at every tie. */
const MOST_ROWS_FOR_LIST = 2000;

const WAY_ROUND = `Use a linkage that holds no matrix: ${methodOption('partitioner', 'hierarchical', { linkage: 'single' })}, or ward.D2 on Euclidean or chord distances`;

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

/** Gives each pair the distance that Ward's update reaches once the copies of its two rows have merged. */
function weighForWard({ size, condensed, offsets }: Pairs, weights: Float64Array): void {
  for (let row = 0; row < size; row++) {
    for (let later = row + 1; later < size; later++) {
      condensed[offsets[row] + later] *= wardFactor(weights[row], weights[later]);
    }
  }
}

async function matrixClusters(
  distances: Distances,
  linkage: Linkage,
  context: Context,
  weights?: Float64Array,
): Promise<MatrixClusters> {
  const condensed = await toCondensed(distances, context, WAY_ROUND);
  const squared = linkage === 'ward.D2';
  if (squared) requireSquarable(condensed, 'Distances');
  for (let at = 0; at < condensed.length; at++) {
    checkMagnitude(condensed[at], 'Distances');
    if (squared) condensed[at] *= condensed[at];
  }
  const pairs = toPairs(distances.size, condensed);
  if (weights && (squared || linkage === 'ward.D')) weighForWard(pairs, weights);
  return new MatrixClusters(pairs, UPDATES[linkage], weights);
}

/** Every merge, in order, with the heights that R's `hclust` gives. */
export async function growTree(
  distances: Distances,
  linkage: Linkage,
  algorithm: Algorithm,
  context: Context,
  weights?: Float64Array,
): Promise<Merge[]> {
  if (algorithm === 'spanning-tree') return mergeBySpanningTree(distances, context);
  let merges: Merge[];
  if (algorithm === 'centroid-chain' && distances.coordinates) {
    const clusters = await WardClusters.create(centred(distances.coordinates), distances, context, weights);
    merges = await mergeByChain(clusters, context);
  } else {
    const merge = algorithm === 'neighbour-list' ? mergeByList : mergeByChain;
    merges = await merge(await matrixClusters(distances, linkage, context, weights), context);
  }
  return linkage === 'ward.D2'
    ? merges.map((merge) => ({ ...merge, height: Math.sqrt(merge.height) }))
    : merges;
}

/**
 * The tree under weights. Merging a row's copies one by one rounds differently from giving it their size at once,
 * and rounding decides ties. So a small frequency table is repeated in full, which gives R's own choice at each.
 */
export async function growWeightedTree(
  distances: Distances,
  linkage: Linkage,
  algorithm: Algorithm,
  context: Context,
  weights?: Weights,
): Promise<Merge[]> {
  const sources = sourcesOfCopies(weights, MOST_ROWS_FOR_LIST);
  if (!sources || !pairsFit(sources.length, context))
    return growTree(distances, linkage, algorithm, context, weights?.values);
  const merges = await growTree(selectDistances(distances, sources), linkage, algorithm, context);
  return withoutCopies(merges, sources, distances.size);
}
