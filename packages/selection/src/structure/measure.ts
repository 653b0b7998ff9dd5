import {
  type Context,
  counted,
  createMatrix,
  createRandom,
  type Matrix,
  type Structure,
} from '@clustercert/core';
import { countIndividuals, drawRows } from '../sampling.js';
import { type Source, widthOf } from '../source.js';
import { relativeSquares } from '../squares.js';
import { STREAM } from '../streams.js';
import { allowForShapes } from './column-shapes.js';
import { readColumns } from './columns.js';
import { isClustered, LEAST_ROWS, type Margins, smoothMargins } from './evidence.js';
import { distinctRows, hasFewValues } from './resolution.js';

const MOST_ROWS = 400;
/** Wide data has fewer rows drawn, to keep rows² × columns under this, but no fewer than `ROWS_WHEN_WIDEST`. */
const MOST_WORK = 1.2e8;
const ROWS_WHEN_WIDEST = 60;

export function sampleSize(source: Source): number {
  return Math.min(MOST_ROWS, Math.max(ROWS_WHEN_WIDEST, Math.floor(Math.sqrt(MOST_WORK / widthOf(source)))));
}

function selectSquare(squares: Matrix, rows: Int32Array): Matrix {
  const selected = createMatrix(rows.length, rows.length);
  for (let i = 0, cell = 0; i < rows.length; i++) {
    for (const j of rows) selected.values[cell++] = squares.values[rows[i] * squares.columns + j];
  }
  return selected;
}

/** Why the sample has too few rows. Uneven weights can be the cause in data with many. */
function shortage({ distances: { size }, weights }: Source, drawn: number, distinct: number): string {
  if (weights && drawn < Math.min(size, LEAST_ROWS))
    return `the weights are so uneven that the ${counted(size, 'row')} count as only ${drawn}. Check the largest weights.`;
  if (weights?.kind === 'counts' && distinct < size && drawn < countIndividuals(size, weights))
    return `its sample of ${counted(drawn, 'individual')} had only ${counted(distinct, 'distinct row')}. Check the largest counts.`;
  return `had only ${counted(distinct, 'distinct row')} to work with.`;
}

async function findMargins(source: Source, context: Context): Promise<Margins> {
  const random = createRandom(context.seed, STREAM.testRows);
  const drawn = drawRows(source.distances.size, sampleSize(source), random, source.weights);
  let rows = drawn;
  let squares = relativeSquares(source.distances, rows);
  const distinct = distinctRows(squares);
  // Copies of a measured row would pass for a tight cluster. Among coarse values they are real agreement.
  if (
    distinct.length < rows.length &&
    (distinct.length === 1 || !readColumns(source, rows)?.every(({ coarse }) => coarse))
  ) {
    if (distinct.length >= LEAST_ROWS && distinct.length < rows.length / 2) {
      context.warn(
        `Most rows are copies of others. The test for clusters counted each of ${counted(distinct.length, 'distinct row')} once, so it may miss clusters.`,
      );
    }
    rows = distinct.map((at) => drawn[at]);
    squares = selectSquare(squares, distinct);
  }
  if (rows.length < LEAST_ROWS) {
    context.warn(
      `The test for clusters needs at least ${LEAST_ROWS} rows, but ${shortage(source, drawn.length, distinct.length)}`,
    );
    return [0];
  }
  const margins = await smoothMargins(squares, context);
  if (!isClustered(margins)) return margins;
  const columns = readColumns(source, rows);
  if (columns)
    return allowForShapes(margins, { columns, squares, euclidean: !!source.distances.coordinates }, context);
  if (hasFewValues(squares)) {
    context.warn(
      'The distances take only a few values, as those between discrete answers do. Without the columns, the test for clusters can mistake independent answers for clusters. Give it the columns if you have them.',
    );
  }
  return margins;
}

/** The test for any clusters at all, on data that core has prepared. */
export async function measureStructure(source: Source, context: Context): Promise<Structure> {
  const margins = await findMargins(source, context);
  return { evidence: Math.max(...margins), clustered: isClustered(margins) };
}
