import { ClustercertError, counted } from '@clustercert/core';
import { option } from '@clustercert/core/internal';

/** The error for a k above the number of distinct rows. */
export function tooFewDistinctRows(k: number, most: number): ClustercertError {
  const repair =
    most < 2
      ? 'That is too few to cluster.'
      : most === 2
        ? `Choose ${option('k', 2)}.`
        : `Choose ${option('k')} from 2 to ${most}.`;
  return new ClustercertError(
    'invalid-k',
    `k is ${k}, but the data has ${counted(most, 'distinct row')}. ${repair}`,
  );
}

/** The warning for a partition that had to separate rows at distance 0. */
export function splitRowsWarning(k: number): string {
  return `Identical rows were put in different clusters to make ${k} of them. Choose a smaller ${option('k')}.`;
}
