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
  const { machine, buffer, spare, scan } = layOut(
    job.measure,
    rows.members,
    columns.members,
    bytes + 4 * runs,
  );
  const squaresAt = spare + sumsBytes;
  const mirroredAt = squaresAt + squaresBytes;
  const endsAt = spare + bytes;
  new Int32Array(buffer, endsAt).set(columns.ends);
  const runOfRow = new Int32Array(rows.members.length);
  for (const [run, end] of rows.ends.entries()) runOfRow.fill(run, rows.ends[run - 1], end);

  const { addSums, addSquares } = machine;
  scan(rows === columns, (row, from, to, line) => {
    addSums(line, from, to, endsAt, spare + 8 * runs * row, mirroredAt + lineBytes * runOfRow[row]);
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

/** Where a worker finds `sumTile`. */
export const TILE_MODULE = import.meta.url;
