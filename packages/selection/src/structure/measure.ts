import {
  type Column,
  type Context,
  counted,
  createMatrix,
  createRandom,
  indexRange,
  type Matrix,
  matrixRow,
  type Structure,
} from '@clustercert/core';
import { drawRows } from '../sampling.js';
import type { Source } from '../source.js';
import { relativeSquares } from '../squares.js';
import { STREAM } from '../streams.js';
import { type Encoded, encodeColumns } from './columns.js';
import { isClustered, LEAST_ROWS, type Margins, smoothMargins } from './evidence.js';
import { allowForShapes } from './column-shapes.js';

const MOST_ROWS = 400;
/** Wide data has fewer rows drawn, to keep rows² × columns under this, but no fewer than `ROWS_WHEN_WIDEST`. */
const MOST_WORK = 1.2e8;
const ROWS_WHEN_WIDEST = 60;

function sampleSize({ distances, features }: Source): number {
  const width = features?.table.columns.length ?? distances.coordinates?.columns ?? 1;
  return Math.min(MOST_ROWS, Math.max(ROWS_WHEN_WIDEST, Math.floor(Math.sqrt(MOST_WORK / width))));
}

/** The columns behind the distances, if they are known. Only Euclidean ones are sure to keep their units. */
function readColumns({ distances: { coordinates }, features }: Source, rows: Int32Array): Encoded[] | undefined {
  if (features?.projection) return encodeColumns(features.coded.columns, rows, true);
  if (features) return encodeColumns(features.table.columns, rows, !coordinates);
  if (!coordinates) return undefined;
  const { columns: width, values } = coordinates;
  const columns = Array.from(
    { length: width },
    (_, at): Column => ({
      kind: 'numeric',
      name: '',
      values: Float64Array.from(rows, (row) => values[row * width + at]),
    }),
  );
  return encodeColumns(columns, indexRange(0, rows.length), false);
}

/** The rows that are not at distance 0 from an earlier one. */
function distinctRows(squares: Matrix): Int32Array {
  return indexRange(0, squares.rows).filter((row) => matrixRow(squares, row).indexOf(0) === row);
}

function selectSquare(squares: Matrix, rows: Int32Array): Matrix {
  const selected = createMatrix(rows.length, rows.length);
  for (let i = 0, cell = 0; i < rows.length; i++) {
    for (const j of rows) selected.values[cell++] = squares.values[rows[i] * squares.columns + j];
  }
  return selected;
}

async function findMargins(source: Source, context: Context): Promise<Margins> {
  const random = createRandom(context.seed, STREAM.testRows);
  let rows = drawRows(source.distances.size, sampleSize(source), random, source.weights);
  let squares = relativeSquares(source.distances, rows);
  let columns = readColumns(source, rows);
  const distinct = distinctRows(squares);
  // Copies of a measured row would pass for a tight cluster. Among coarse values they are real agreement.
  if (distinct.length < rows.length && (distinct.length === 1 || !columns?.every(({ coarse }) => coarse))) {
    if (distinct.length >= LEAST_ROWS && distinct.length < rows.length / 2) {
      context.warn(
        `Most rows are copies of others. The test for clusters counted each of ${counted(distinct.length, 'distinct row')} once, so it may miss clusters.`,
      );
    }
    const drawn = rows;
    rows = distinct.map((at) => drawn[at]);
    squares = selectSquare(squares, distinct);
    columns = readColumns(source, rows);
  }
  if (rows.length < LEAST_ROWS) {
    context.warn(
      `The test for clusters needs at least ${LEAST_ROWS} rows, but had only ${counted(distinct.length, 'distinct row')} to work with.`,
    );
    return [0];
  }
  const margins = await smoothMargins(squares, context);
  return columns && isClustered(margins) ? allowForShapes(margins, columns, context) : margins;
}

/** The test for any clusters at all, on data that core has prepared. */
export async function measureStructure(source: Source, context: Context): Promise<Structure> {
  const margins = await findMargins(source, context);
  return { evidence: Math.max(...margins), clustered: isClustered(margins) };
}
