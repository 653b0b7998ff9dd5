import {
  ClustercertError,
  type Context,
  counted,
  createRandom,
  type Distances,
  type Partitioner,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Settings } from '../options.js';
import { countIndividuals, drawRows } from '../sampling.js';
import { type Source, selectSource } from '../source.js';
import { STREAM } from '../streams.js';
import { sampleSize } from '../structure/measure.js';
import { latticeStep } from '../structure/resolution.js';
import { varianceRatio, withinSquares } from './calinski-harabasz.js';
import { holdDistances, type Partitions, partitionAtEach } from './partitions.js';
import type { Fit } from './rules.js';
import { meanSquares } from './scatter.js';
import { leastSeparation } from './separation.js';

/** The rows that were clustered, their clusters at each k, and what the suggestion reads of them. */
export interface Survey {
  readonly source: Source;
  readonly partitions: Partitions;
  readonly fits: readonly Fit[];
}

const MOST_ROWS = 5000;

/** The rows to cluster. Counted rows are repeated, so that every criterion and partitioner honours the counts. */
function chooseRows(source: Source, most: number, context: Context): Source {
  const { distances, weights } = source;
  const total = countIndividuals(distances.size, weights);
  if (total <= most && weights?.kind !== 'counts') return source;
  const rows = drawRows(distances.size, most, createRandom(context.seed, STREAM.rows), weights);
  if (rows.length < total) {
    context.warn(
      `The criteria and cluster sizes come from a random sample of ${counted(rows.length, 'row')} out of ${total.toLocaleString('en')}. Raise ${option('sampleSize')} to use more.`,
    );
  }
  return selectSource(source, rows);
}

/** How many rows differ from one another, up to `most`. */
function countDistinct({ size, between }: Distances, most: number): number {
  const distinct: number[] = [];
  for (let row = 0; row < size && distinct.length < most; row++) {
    if (distinct.every((other) => between(other, row) > 0)) distinct.push(row);
  }
  return distinct.length;
}

/** The ks of the range that the data can bear. */
function possibleKs(distances: Distances, { from, to }: Settings, context: Context): number[] {
  const distinct = countDistinct(distances, to + 1);
  const most = Math.min(to, distinct, distances.size - 1);
  const limit = `the data has ${counted(distinct, distinct < distances.size ? 'distinct row' : 'row')}`;
  if (most < from) {
    const repair =
      most < 2 ? 'That is too few to cluster.' : `Give ${option('k')} a range between 2 and ${most}.`;
    throw new ClustercertError('invalid-k', `The smallest k to try is ${from}, but ${limit}. ${repair}`);
  }
  if (most < to) context.warn(`The largest k tried is ${most}, because ${limit}.`);
  return Array.from({ length: most - from + 1 }, (_, at) => from + at);
}

async function measureFits(source: Source, partitions: Partitions, context: Context): Promise<Fit[]> {
  const { distances, weights } = source;
  const together = new Int32Array(distances.size);
  const total = withinSquares(await meanSquares(source, together, 1, context), together, weights);
  const step = latticeStep(
    source,
    createRandom(context.seed, STREAM.testRows).sample(distances.size, sampleSize(source)),
  );
  const fits: Fit[] = [];
  for (const [k, labels] of partitions) {
    const squares = await meanSquares(source, labels, k, context);
    fits.push({
      k,
      calinskiHarabasz: varianceRatio(total, withinSquares(squares, labels, weights), distances.size, k),
      separation: leastSeparation(squares, labels, step, weights),
    });
  }
  return fits;
}

export async function makeSurvey(
  prepared: Source,
  partitioner: Partitioner,
  settings: Settings,
  context: Context,
): Promise<Survey> {
  const chosen = chooseRows(prepared, settings.sampleSize ?? MOST_ROWS, context);
  const ks = possibleKs(chosen.distances, settings, context);
  const source = await holdDistances(chosen, partitioner, context);
  const remarks: string[] = [];
  const partitions = await partitionAtEach(source, partitioner, ks, {
    ...context,
    warn: (remark) => void remarks.push(remark),
  });
  if (partitions.size === 0) {
    throw new ClustercertError(
      'fit-failed',
      `${partitioner.name} could not make any number of clusters from ${ks[0]} to ${ks.at(-1)}. ${remarks[0]}`,
    );
  }
  for (const remark of remarks) context.warn(remark);
  return { source, partitions, fits: await measureFits(source, partitions, context) };
}
