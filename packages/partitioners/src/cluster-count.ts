import { ClustercertError, counted } from '@clustercert/core';

/** The error for a k that the data cannot bear. `limit` says what the data has, as in "3 distinct rows". */
export function invalidK(k: number, limit: string, most: number): ClustercertError {
  const repair =
    most < 2 ? 'That is too few to cluster.' : most === 2 ? 'Choose -k 2.' : `Choose -k from 2 to ${most}.`;
  return new ClustercertError('invalid-k', `k is ${k}, but the data has ${limit}. ${repair}`);
}

/** Refuses any k but a whole number from 2 to one less than the number of rows. */
export function checkK(k: number, size: number): void {
  if (!Number.isInteger(k) || k < 2) {
    throw new ClustercertError('invalid-k', `k must be a whole number, at least 2, but is ${k}. Change -k.`);
  }
  if (k >= size) throw invalidK(k, counted(size, 'row'), size - 1);
}

/** The warning for a partition that had to part rows at distance 0. */
export function splitRowsWarning(k: number): string {
  return `Identical rows were put in different clusters to make ${k} of them. Choose a smaller -k.`;
}
