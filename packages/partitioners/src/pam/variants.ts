import {
  ClustercertError,
  type Context,
  counted,
  createRandom,
  type Distances,
  fromCondensed,
  requireMemory,
  selectDistances,
  toCondensed,
} from '@clustercert/core';
import { methodOption, option } from '@clustercert/core/internal';
import { type Pairs, toPairs } from '../pairs.js';
import { type Assignment, assign } from './assign.js';
import { build } from './build.js';
import { faster } from './faster.js';
import type { Search } from './nearest.js';
import type { RowWeights } from './row-weights.js';
import { drawSample } from './samples.js';
import { swap } from './swap.js';

export interface Settings {
  readonly weights: RowWeights;
  readonly maxIterations: number;
  readonly starts: number | undefined;
  readonly sampleSize: number | undefined;
}

export type Fit = Search & Assignment;

/** The pairs that the distances hold already, or else a new matrix of them. */
async function loadPairs(
  distances: Distances,
  k: number,
  wayRound: string,
  context: Context,
): Promise<Pairs> {
  const { size } = distances;
  const tables = `The distances from ${counted(k, 'medoid')} to ${counted(size, 'row')}`;
  const condensed = distances.condensed ?? (await toCondensed(distances, context, wayRound));
  requireMemory(8 * k * size, context, tables, `Choose a smaller ${option('k')}`);
  return toPairs(size, condensed);
}

/** A way to find medoids for each of `ks`. */
type Variant = (
  distances: Distances,
  ks: readonly number[],
  settings: Settings,
  context: Context,
) => Promise<Fit[]>;

type Searches = (
  pairs: Pairs,
  ks: readonly number[],
  settings: Settings,
  context: Context,
) => Promise<Search[]>;

/** Like `map`, but each piece of work waits for the last, so that memory is held for one at a time. */
async function inTurn<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}

const classic: Searches = async (pairs, ks, { weights, maxIterations }, context) =>
  inTurn(await build(pairs, weights, ks, context), (start) => swap(pairs, start, maxIterations, context));

/** A variant that searches among all the rows, with one matrix for every k. */
function overAllRows(search: Searches): Variant {
  return async (distances, ks, settings, context) => {
    const wayRound = `Use ${methodOption('partitioner', 'pam', { variant: 'clara' })}, which holds only a sample`;
    const pairs = await loadPairs(distances, Math.max(0, ...ks), wayRound, context);
    const held = fromCondensed(pairs.size, pairs.condensed);
    const pause = (done: number): Promise<void> => context.progress('Assigning rows', done, pairs.size);
    return inTurn(await search(pairs, ks, settings, context), async (found) => ({
      ...found,
      ...(await assign(held, settings.weights.values, found.medoids, pause)),
    }));
  };
}

/**
 * Kaufman and Rousseeuw's CLARA: classic PAM on samples, each holding the best medoids so far, judged by the
 * cost over all rows. Samples are far larger than their 40 + 2k rows, which give poor medoids.
 */
async function clara(distances: Distances, k: number, settings: Settings, context: Context): Promise<Fit> {
  const { size } = distances;
  const { sampleSize = Math.max(1000, 4 * k) } = settings;
  if (sampleSize <= k) {
    throw new ClustercertError(
      'invalid-option',
      `Option sampleSize of pam must be above k, which is ${k}, but is ${sampleSize}. Raise it, or leave it out.`,
    );
  }
  const count = Math.min(sampleSize, size);
  const starts = count === size ? 1 : (settings.starts ?? 5);
  let best: Fit | undefined;
  for (let start = 0; start < starts; start++) {
    const pause = (done: number): Promise<void> =>
      context.progress('Clustering samples', start * size + done, starts * size);
    const inner: Context = { ...context, progress: () => pause(0) };
    const random = createRandom(context.seed, start);
    const { rows, weights } = drawSample(settings.weights, count, best?.medoids ?? new Int32Array(), random);
    const pairs = await loadPairs(selectDistances(distances, rows), k, "Lower pam's sampleSize", inner);
    const [found] = await classic(pairs, [k], { ...settings, weights }, inner);
    const medoids = found.medoids.map((medoid) => rows[medoid]);
    const assignment = await assign(distances, settings.weights.values, medoids, pause);
    if (!best || assignment.cost < best.cost) best = { ...found, ...assignment };
  }
  return best as Fit;
}

export const VARIANTS: Record<'classic' | 'faster' | 'clara', Variant> = {
  classic: overAllRows(classic),
  faster: overAllRows((pairs, ks, { weights, maxIterations }, context) =>
    inTurn(ks, (k) => faster(pairs, weights.values, k, maxIterations, context)),
  ),
  // Each sample holds the best medoids so far, so different ks share none.
  clara: (distances, ks, settings, context) => inTurn(ks, (k) => clara(distances, k, settings, context)),
};
