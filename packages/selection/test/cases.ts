import { createRandom, type Random } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { records } from '@clustercert/fixtures';

export const iris = records('iris.csv', ['species']);
export const EUCLIDEAN = { dissimilarity: euclidean() };

/** Rows of independent cells. */
export function noise<T>(rows: number, columns: number, draw: (random: Random) => T, seed = 1): T[][] {
  const random = createRandom(seed, 99);
  return Array.from({ length: rows }, () => Array.from({ length: columns }, () => draw(random)));
}

/** Unit normal clusters about centres that are padded with zeros to `columns`. */
export function blobs(
  centres: readonly number[][],
  sizes: readonly number[],
  columns = centres[0].length,
): number[][] {
  const random = createRandom(3, 99);
  return centres.flatMap((centre, cluster) =>
    Array.from({ length: sizes[cluster % sizes.length] }, () =>
      Array.from({ length: columns }, (_, at) => (centre[at] ?? 0) + random.normal()),
    ),
  );
}

export const three = blobs(
  [
    [0, 0],
    [10, 0],
    [0, 12],
  ],
  [20],
);

export function repeated<T>(rows: readonly T[], counts: readonly number[]): T[] {
  return rows.flatMap((row, at) => new Array<T>(counts[at]).fill(row));
}
