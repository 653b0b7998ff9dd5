import { type Context, createMatrix, type Distances, type Matrix, matrixRow } from '@clustercert/core';
import { clusterSizes, indicators } from '@clustercert/core/internal';
import { blocks } from './blocks.js';
import { createNeighbourFinder, MOST_NEIGHBOURS } from './neighbours.js';
import type { Sample } from './sample.js';

/** Random walks over the sample's near neighbours. A walk from any row takes its first step into the sample. */
export interface Walks {
  /** How many neighbours each sampled individual has. Any other row has as many as its nearest one. */
  readonly reach: Int32Array;
  /** Each sampled individual's weight, in proportion to which a step lands on it. */
  readonly weights: Float64Array;
  /** For each length of walk: from each sampled individual, the chance that the other steps end in each cluster. */
  readonly ends: readonly Matrix[];
}

/** Links each sampled individual to its nearest others, in both directions. */
async function linkNeighbours(
  distances: Distances,
  { rows }: Sample,
  reach: Int32Array,
  context: Context,
): Promise<number[][]> {
  const links = Array.from(rows, () => new Set<number>());
  const findNeighbours = createNeighbourFinder();
  for await (const { start, toSample } of blocks(distances, rows, rows, 'Finding neighbours', context)) {
    for (let from = start; from < start + toSample.rows; from++) {
      const toOthers = matrixRow(toSample, from - start);
      toOthers[from] = Number.POSITIVE_INFINITY;
      for (const to of findNeighbours(toOthers, () => reach[from])) {
        links[from].add(to);
        links[to].add(from);
      }
    }
  }
  return links.map((linked) => [...linked]);
}

/** Sets a row of `out`, which starts as zeros, to the weighted mean of some rows of `ends`. */
function takeStep(
  { columns, values }: Matrix,
  neighbours: number[],
  weights: Float64Array,
  out: Matrix,
  row: number,
): void {
  const start = row * columns;
  let total = 0;
  for (const neighbour of neighbours) {
    const weight = weights[neighbour];
    total += weight;
    for (let at = 0; at < columns; at++) out.values[start + at] += weight * values[neighbour * columns + at];
  }
  for (let at = 0; at < columns; at++) out.values[start + at] /= total;
}

/** Walks of the given numbers of steps, ascending. */
export async function fitWalks(
  distances: Distances,
  sample: Sample,
  lengths: readonly number[],
  context: Context,
): Promise<Walks> {
  const { labels, k, weights } = sample;
  // Half a small cluster, so that a walk is not forced out of one that lies well apart.
  const sizes = clusterSizes(labels, k);
  const reach = labels.map((label) => Math.min(MOST_NEIGHBOURS, Math.ceil(sizes[label] / 2)));
  const links = await linkNeighbours(distances, sample, reach, context);
  const longest = lengths[lengths.length - 1];
  const ends: Matrix[] = [];
  let latest = indicators(labels, k);
  for (let steps = 1; steps < longest; steps++) {
    const next = createMatrix(labels.length, k);
    for (let row = 0; row < labels.length; row++) takeStep(latest, links[row], weights, next, row);
    latest = next;
    if (lengths.includes(steps + 1)) ends.push(latest);
    await context.progress('Walking over neighbours', steps + 1, longest);
  }
  return { reach, weights, ends };
}

/** For each length of walk, the chance that one from each row ends in each cluster. */
export function walkFrom({ reach, weights, ends }: Walks, toSample: Matrix): Matrix[] {
  const shares = ends.map(({ columns }) => createMatrix(toSample.rows, columns));
  const findNeighbours = createNeighbourFinder();
  const count = (nearest: number[]): number => nearest.reduce((most, at) => Math.max(most, reach[at]), 1);
  for (let row = 0; row < toSample.rows; row++) {
    const neighbours = findNeighbours(matrixRow(toSample, row), count);
    for (let walk = 0; walk < ends.length; walk++)
      takeStep(ends[walk], neighbours, weights, shares[walk], row);
  }
  return shares;
}
