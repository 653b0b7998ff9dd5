import { type Context, type Distances, fillBlock, type Matrix } from '@clustercert/core';

/** Some consecutive rows of a list, with their distances to the sample. */
export interface Block {
  /** The position in the list of the first. */
  readonly start: number;
  readonly rows: Int32Array;
  /** A column for each sampled individual. The next block overwrites it. */
  readonly toSample: Matrix;
}

const CELLS = 2 ** 18;

/** The distances from `rows` to the sample, a block at a time, so that memory does not grow with the rows. */
export async function* blocks(
  distances: Distances,
  rows: Int32Array,
  sample: Int32Array,
  stage: string,
  context: Context,
): AsyncGenerator<Block> {
  const height = Math.ceil(CELLS / sample.length);
  const buffer = new Float64Array(Math.min(height, rows.length) * sample.length);
  for (let start = 0; start < rows.length; start += height) {
    const some = rows.subarray(start, start + height);
    const values = buffer.subarray(0, some.length * sample.length);
    fillBlock(distances, some, sample, values);
    yield { start, rows: some, toSample: { rows: some.length, columns: sample.length, values } };
    await context.progress(stage, start + some.length, rows.length);
  }
}
