import {
  type Context,
  createContext,
  type Distances,
  fromCondensed,
  type Matrix,
  toTable,
} from '@clustercert/core';
import { euclidean, gower, smd } from '@clustercert/distances';
import { records, values } from '@clustercert/fixtures';
import { euclideanDistances } from '@clustercert/kernels';
import fc from 'fast-check';

export const R = values('partitioners');

export const context = createContext({ threads: 1 });

/** Labels as the fixtures write them. */
export const digits = (labels: ArrayLike<number>): string =>
  Array.from(labels, (label) => label + 1).join('');

export function matrixOf(rows: number[][]): Matrix {
  return { rows: rows.length, columns: rows[0].length, values: Float64Array.from(rows.flat()) };
}

export const column = (...cells: number[]): Matrix => matrixOf(cells.map((cell) => [cell]));

export const line = (...cells: number[]): Distances => euclideanDistances(column(...cells));

/** The points of the same name in the R script. */
export function uniformPoints(rows: number, columns: number): Matrix {
  let state = 1;
  const cells = Float64Array.from({ length: rows * columns }, () => {
    state = (state * 16807) % 2147483647;
    return state / 2147483647;
  });
  return { rows, columns, values: cells };
}

export function cityBlock(rows: number[][], divisor = 1): Distances {
  const between = (a: number[], b: number[]) => a.reduce((sum, cell, at) => sum + Math.abs(cell - b[at]), 0);
  const pairs = rows.flatMap((row, at) => rows.slice(at + 1).map((other) => between(row, other) / divisor));
  return fromCondensed(rows.length, Float64Array.from(pairs));
}

/** Small data sets full of ties, each with R's partitions. */
export const TIED = R.tied.map(({ rows, divisor, partitions }) => ({
  distances: cityBlock(
    rows.map((row) => [...row].map(Number)),
    divisor,
  ),
  partitions,
}));

export const REAL = {
  iris: { rows: records('iris.csv', ['species']), dissimilarity: euclidean() },
  votes: {
    rows: records('votes.csv', ['party']).map((row) => Object.values(row).map((vote) => vote ?? 'absent')),
    dissimilarity: smd(),
  },
  penguins: { rows: records('penguins.csv', ['species']), dissimilarity: gower() },
};

export const realDistances = async (name: string): Promise<Distances> =>
  REAL[name].dissimilarity.prepare(toTable(REAL[name].rows), context);

/** Rows of small whole numbers, so that sums are exact and ties and duplicates are common. */
export const wholeRows = (most: number, maxLength = 30) =>
  fc.array(fc.array(fc.nat(most), { minLength: 3, maxLength: 3 }), { minLength: 6, maxLength, size: 'max' });

export function withWarnings(): [Context, string[]] {
  const warnings: string[] = [];
  return [createContext({}, warnings), warnings];
}
