import { type Context, SUMS_STAGE } from '@clustercert/core';
import { share } from '../threads/shared-memory.js';
import { streamTasks } from '../threads/tasks.js';
import type { Band } from './bands.js';
import { layOut, type Measure } from './strips.js';

/** Sums between bands. A tile is the pairs of one band of rows and one of columns. */
export interface TileJob {
  readonly measure: Measure;
  /** First the `clustered` bands, which are the columns; then bands of rows alone, which have no runs. */
  readonly bands: readonly Band[];
  readonly clustered: number;
  readonly withSquares: boolean;
}

/** What one tile adds. */
export interface TileSums {
  /** For each row, its total over each run of the columns. */
  readonly sums: Float64Array;
  /** The same of squared distances, if they were asked for. */
  readonly squares: Float64Array;
  /** For each run of the rows, each column's total over it: the same pairs, seen from the other end. */
  readonly mirrored: Float64Array;
}

/** Sums the tiles with these numbers, and hands them over in order. A tile's arrays last only for that call. */
export type TileSummer = (
  job: TileJob,
  tiles: Float64Array,
  context: Context,
  collect: (tile: TileSums, index: number) => void,
) => Promise<void>;

/** The rows and the columns of the tile with this number. */
export function tileBands({ bands, clustered }: TileJob, tile: number): [Band, Band] {
  return [bands[Math.floor(tile / clustered)], bands[tile % clustered]];
}

/** The task: one tile's sums. */
export function sumTile(job: TileJob, tile: number): TileSums {
  const [rows, columns] = tileBands(job, tile);
  const { withSquares } = job;
  const runs = columns.ends.length;
  const lineBytes = 8 * columns.members.length;
  const sumsBytes = 8 * runs * rows.members.length;
  const squaresBytes = withSquares ? sumsBytes : 0;
  const mirroredBytes = lineBytes * rows.ends.length;
  // Rows with no runs mirror into one more line, which is dropped.
  const bytes = sumsBytes + squaresBytes + mirroredBytes + lineBytes;
  const weightsBytes = columns.weights ? lineBytes : 0;
  const { machine, buffer, spare, scan } = layOut(
    job.measure,
    rows.members,
    columns.members,
    bytes + weightsBytes + 4 * runs,
  );
  const squaresAt = spare + sumsBytes;
  const mirroredAt = squaresAt + squaresBytes;
  const weightsAt = spare + bytes;
  const endsAt = weightsAt + weightsBytes;
  if (columns.weights) new Float64Array(buffer, weightsAt, columns.weights.length).set(columns.weights);
  new Int32Array(buffer, endsAt).set(columns.ends);
  const runOfRow = new Int32Array(rows.members.length);
  for (const [run, end] of rows.ends.entries()) runOfRow.fill(run, rows.ends[run - 1], end);

  const { addSums, addWeightedSums, addSquares } = machine;
  const { weights } = rows;
  scan(rows === columns, (row, from, to, line) => {
    const totals = spare + 8 * runs * row;
    const mirror = mirroredAt + lineBytes * runOfRow[row];
    if (weights) addWeightedSums(line, from, to, endsAt, totals, mirror, weightsAt, weights[row]);
    else addSums(line, from, to, endsAt, totals, mirror);
    if (withSquares) addSquares(line, from, to, endsAt, squaresAt + 8 * runs * row);
  });
  const copy = (start: number, length: number): Float64Array =>
    new Float64Array(buffer.slice(start, start + length));
  return {
    sums: copy(spare, sumsBytes),
    squares: copy(squaresAt, squaresBytes),
    mirrored: copy(mirroredAt, mirroredBytes),
  };
}

/** How many tiles a thread may work ahead of the oldest that is unfinished. */
const LEAD = 16;

/** Sums tiles in WebAssembly, here and on workers. */
export const sumInWasm: TileSummer = (job, inputs, context, collect) => {
  const { cells } = job.measure;
  const values = context.threads === 1 ? cells.values : share(cells.values);
  const shared = { ...job, measure: { ...job.measure, cells: { ...cells, values } } };
  const tasks = { module: import.meta.url, name: 'sumTile', run: sumTile, shared, inputs, stage: SUMS_STAGE };
  return streamTasks(tasks, context, LEAD, collect);
};
