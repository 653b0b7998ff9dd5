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
import { type Pairs, toPairs } from '../pairs.js';
import { type Assignment, assign } from './assign.js';
import { build } from './build.js';
import { faster } from './faster.js';
import type { Search } from './nearest.js';
import { swap } from './swap.js';

export interface Settings {
  readonly k: number;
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
  requireMemory(8 * k * size, context, tables, 'Choose a smaller -k');
  return toPairs(size, condensed);
}

async function classic(pairs: Pairs, k: number, maxIterations: number, context: Context): Promise<Search> {
  return swap(pairs, await build(pairs, k, context), maxIterations, context);
}

type Variant = (distances: Distances, settings: Settings, context: Context) => Promise<Fit>;

/** A variant that searches among all the rows. */
function overAllRows(search: typeof classic): Variant {
  return async (distances, { k, maxIterations }, context) => {
    const wayRound = 'Use --partitioner pam:variant=clara, which holds only a sample';
    const pairs = await loadPairs(distances, k, wayRound, context);
    const found = await search(pairs, k, maxIterations, context);
    const pause = (done: number): Promise<void> => context.progress('Assigning rows', done, pairs.size);
    return { ...found, ...(await assign(fromCondensed(pairs.size, pairs.condensed), found.medoids, pause)) };
  };
}

/** `count` rows in ascending order: those in `kept`, and others at random. */
function drawSample(size: number, count: number, kept: Int32Array, seed: number, stream: number): Int32Array {
  const skipped = kept.toSorted();
  const rows = new Int32Array(count);
  let passed = 0;
  for (const [at, rank] of createRandom(seed, stream)
    .sample(size - kept.length, count - kept.length)
    .entries()) {
    while (passed < skipped.length && skipped[passed] <= rank + passed) passed++;
    rows[at] = rank + passed;
  }
  rows.set(kept, count - kept.length);
  return rows.sort();
}

/**
 * Kaufman and Rousseeuw's CLARA: classic PAM on samples, each holding the best medoids so far, judged by the
 * cost over all rows. Samples are far larger than their 40 + 2k rows, which give poor medoids.
 */
async function clara(distances: Distances, settings: Settings, context: Context): Promise<Fit> {
  const { size } = distances;
  const { k, maxIterations, sampleSize = Math.max(1000, 4 * k) } = settings;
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
    const rows = drawSample(size, count, best?.medoids ?? new Int32Array(), context.seed, start);
    const pairs = await loadPairs(selectDistances(distances, rows), k, "Lower pam's sampleSize", inner);
    const found = await classic(pairs, k, maxIterations, inner);
    const medoids = found.medoids.map((medoid) => rows[medoid]);
    const assignment = await assign(distances, medoids, pause);
    if (!best || assignment.cost < best.cost) best = { ...found, ...assignment };
  }
  return best as Fit;
}

export const VARIANTS = { classic: overAllRows(classic), faster: overAllRows(faster), clara };
