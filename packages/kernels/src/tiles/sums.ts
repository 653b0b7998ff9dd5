import { type Context, createMatrix, type Matrix, type SumsRequest } from '@clustercert/core';
import { type Band, clusterBands } from './bands.js';
import { type Measure, tileSide } from './strips.js';
import { type TileJob, type TileSummer, type TileSums, tileBands } from './tile.js';

/** The numbers of the tiles to sum. Among the clustered bands, one tile serves both ends of its pairs. */
function listTiles({ bands, clustered }: TileJob, mirror: boolean): Float64Array {
  const tiles: number[] = [];
  for (let band = mirror ? 0 : clustered; band < bands.length; band++) {
    for (let other = band < clustered ? band : 0; other < clustered; other++)
      tiles.push(band * clustered + other);
  }
  return Float64Array.from(tiles);
}

function weigh(band: Band, weights: Float64Array): Band {
  return { ...band, weights: new Float64Array(band.members).map((member) => weights[member]) };
}

/**
 * Sums per cluster, and if asked their squares, a tile at a time on all cores. The tiles depend only on the
 * data and are added up in order, so every bit of the result is the same on any number of threads.
 */
export async function tiledSums(
  summer: TileSummer,
  measure: Measure,
  { labels, k, rows, weights }: SumsRequest,
  withSquares: boolean,
  context: Context,
): Promise<{ sums: Matrix; squares: Matrix }> {
  const side = tileSide(measure.cells.columns);
  const bands = clusterBands(labels, k, side);
  const clustered = bands.length;
  const mirror = rows.length === labels.length && !withSquares;
  const others = mirror ? rows.filter((row) => labels[row] < 0) : rows;
  for (let start = 0; start < others.length; start += side) {
    bands.push({ members: others.subarray(start, start + side), clusters: [], ends: [] });
  }
  const job: TileJob = {
    measure,
    bands: weights ? bands.map((band) => weigh(band, weights)) : bands,
    clustered,
    withSquares,
  };
  const tiles = listTiles(job, mirror);

  const sums = createMatrix(rows.length, k);
  const squares = createMatrix(withSquares ? rows.length : 0, k);
  const place = new Int32Array(labels.length);
  for (let at = 0; at < rows.length; at++) place[rows[at]] = at;
  const collect = (tile: TileSums, index: number): void => {
    const [from, to] = tileBands(job, tiles[index]);
    for (let at = 0, cell = 0; at < from.members.length; at++) {
      const start = place[from.members[at]] * k;
      for (let run = 0; run < to.clusters.length; run++, cell++) {
        sums.values[start + to.clusters[run]] += tile.sums[cell];
        if (withSquares) squares.values[start + to.clusters[run]] += tile.squares[cell];
      }
    }
    for (let run = 0, cell = 0; run < from.clusters.length; run++) {
      for (let at = 0; at < to.members.length; at++) {
        sums.values[to.members[at] * k + from.clusters[run]] += tile.mirrored[cell++];
      }
    }
  };
  await summer(job, tiles, context, collect);
  return { sums, squares };
}
