import { ClustercertError, counted, type Distances, fromCondensed, quote, rowId } from '@clustercert/core';

type Square = readonly ArrayLike<number>[];

/** Names a cell, for a message. */
type Cell = (i: number, j: number) => string;

/** What counts as rounding. It lets single precision, and the square root of double rounding, through. */
const ROUNDING = 1e-6;

function invalid(message: string): ClustercertError {
  return new ClustercertError('invalid-data', message);
}

/** How far a 0 may be off. It grows only slowly past 1, so that one huge distance hides no fault. */
function slackOf(lines: Square): number {
  let largest = 0;
  for (const line of lines) {
    for (let at = 0; at < line.length; at++)
      if (line[at] > largest && Number.isFinite(line[at])) largest = line[at];
  }
  return Math.max(ROUNDING * Math.min(largest, 1), ROUNDING ** 2 * largest);
}

function checked(value: number, slack: number, cell: Cell, i: number, j: number): number {
  if (Number.isFinite(value) && value >= -slack) return Math.max(0, value);
  const shown = typeof value === 'string' ? `the text ${quote(value)}` : value;
  throw invalid(
    `A distance must be a finite number of 0 or more, but ${cell(i, j)} is ${shown}. Fix that cell.`,
  );
}

function condense(square: Square, cell: Cell): Float64Array {
  const size = square.length;
  const ragged = square.findIndex((line) => line?.length !== size);
  if (ragged >= 0) {
    throw invalid(
      `A distance matrix must be square, but it has ${counted(size, 'row')} and row ${ragged + 1} has ${counted(square[ragged]?.length ?? 0, 'value')}. Give every cell, or one flat array of the pairs.`,
    );
  }
  const slack = slackOf(square);
  const condensed = new Float64Array((size * (size - 1)) / 2);
  for (let i = 0, pair = 0; i < size; i++) {
    if (checked(square[i][i], slack, cell, i, i) > slack) {
      throw invalid(
        `A row's distance to itself must be 0, but ${cell(i, i)} is ${square[i][i]}. If these are similarities, pass 1 minus each.`,
      );
    }
    for (let j = i + 1; j < size; j++) {
      const there = checked(square[i][j], slack, cell, i, j);
      const back = checked(square[j][i], slack, cell, j, i);
      if (Math.abs(there - back) > slack + ROUNDING * there) {
        throw invalid(
          `Distances must be symmetric, but ${cell(i, j)} is ${there} and ${cell(j, i)} is ${back}. Fix one, or average the matrix with its transpose.`,
        );
      }
      condensed[pair++] = there + (back - there) / 2;
    }
  }
  return condensed;
}

function copyPairs(pairs: ArrayLike<number>, size: number, cell: Cell): Float64Array {
  if (!Number.isInteger(size)) {
    const [fewer, more] = [Math.floor(size), Math.ceil(size)].map(
      (rows) => `${(rows * (rows - 1)) / 2} for ${rows} rows`,
    );
    throw invalid(
      `A condensed matrix has n(n − 1)/2 values, but this has ${pairs.length}. Give ${fewer}, or ${more}.`,
    );
  }
  const slack = slackOf([pairs]);
  const condensed = new Float64Array(pairs.length);
  for (let i = 0, pair = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++, pair++) condensed[pair] = checked(pairs[pair], slack, cell, i, j);
  }
  return condensed;
}

function checkIds(ids: readonly string[], size: number): void {
  if (ids.length !== size) {
    throw invalid(
      `The distances are between ${counted(size, 'row')}, but come with ${counted(ids.length, 'id')}. Give one for each row.`,
    );
  }
  const seen = new Set<string>();
  const repeated = ids.find((id) => seen.size === seen.add(id).size);
  if (repeated !== undefined)
    throw invalid(`Ids must differ, but ${quote(repeated)} is repeated. Rename one.`);
}

/**
 * Distances from a precomputed matrix: square, or condensed in the order of R's `dist` and SciPy's `pdist`.
 * The values are copied. An asymmetry, a negative value or a diagonal is accepted only as far as rounding.
 */
export function distanceMatrix(
  values: readonly ArrayLike<number>[] | ArrayLike<number>,
  { ids }: { ids?: readonly string[] } = {},
): Distances {
  if (typeof values !== 'object' || !values?.length) {
    throw invalid('A distance matrix must be an array of rows or a flat array of pairs, and not empty.');
  }
  const isSquare = Array.isArray(values) && typeof values[0] === 'object' && values[0] !== null;
  const size = isSquare ? values.length : (1 + Math.sqrt(1 + 8 * values.length)) / 2;
  if (ids && Number.isInteger(size)) checkIds(ids, size);
  const cell: Cell = (i, j) => `d(${quote(rowId({ ids }, i))}, ${quote(rowId({ ids }, j))})`;
  const condensed = isSquare ? condense(values, cell) : copyPairs(values as ArrayLike<number>, size, cell);
  return { ...fromCondensed(size, condensed), ids: ids && [...ids] };
}
