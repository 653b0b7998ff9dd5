import { indexRange, type Random } from '@clustercert/core';
import type { RowWeights } from './row-weights.js';

/** Some rows in ascending order, with the weights under which they stand for all the rows. */
export interface Sample {
  readonly rows: Int32Array;
  readonly weights: RowWeights;
}

function drawEvenly(size: number, count: number, kept: Int32Array, random: Random): Sample {
  const skipped = kept.toSorted();
  const rows = new Int32Array(count);
  let passed = 0;
  for (const [at, rank] of random.sample(size - kept.length, count - kept.length).entries()) {
    while (passed < skipped.length && skipped[passed] <= rank + passed) passed++;
    rows[at] = rank + passed;
  }
  rows.set(kept, count - kept.length);
  return { rows: rows.sort(), weights: { values: new Float64Array(count).fill(1), copyByCopy: false } };
}

/**
 * Priority sampling (Duffield, Lund and Thorup). A heavy row is always drawn and keeps its weight; a light one is
 * drawn in proportion to its weight and stands for those left out. A cost over the sample is then unbiased.
 */
function drawByWeight(weights: Float64Array, count: number, kept: Int32Array, random: Random): Sample {
  const priorities = weights.map((weight) => weight / (1 - random.uniform()));
  for (const row of kept) priorities[row] = Number.POSITIVE_INFINITY;
  const threshold = priorities.toSorted()[weights.length - count - 1];
  const rows = indexRange(0, weights.length).filter((row) => priorities[row] > threshold);
  const values = Float64Array.from(rows, (row) =>
    kept.includes(row) ? weights[row] : Math.max(weights[row], threshold),
  );
  return { rows, weights: { values, copyByCopy: false } };
}

/** `count` rows: those in `kept`, and others at random. */
export function drawSample(weights: RowWeights, count: number, kept: Int32Array, random: Random): Sample {
  const { values } = weights;
  if (count === values.length) return { rows: indexRange(0, count), weights };
  return values.every((weight) => weight === values[0])
    ? drawEvenly(values.length, count, kept, random)
    : drawByWeight(values, count, kept, random);
}
