import { type ClustercertError, quote, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';

/** The empty corner that R and pandas write, and what pandas and readr call it on reading it back. */
export function namesRowNames(name: string): boolean {
  return /^(?:|Unnamed: 0(?:\.\d+)?|\.\.\.1|_row)$/.test(name);
}

export function namesId(name: string): boolean {
  return /^#?id$/i.test(name);
}

const INDIVIDUAL =
  /^#?(?:sample|subject|patient|participant|individual|specimen)(?:[ _.-]?(?:id|name|no|number))?$/i;

/** Names such as sample_id, PatientID and subject, which are ids if the column has no repeats. */
export function suggestsId(name: string): boolean {
  const endsInId = /(?:^|[ _.#-])id$/i.test(name) || /[a-z]I[dD]$/.test(name);
  return endsInId || INDIVIDUAL.test(name) || /^(?:id[ _.-].+|#?name|row[ _.]?names?)$/i.test(name);
}

/** Whether digits start with a zero, as a code does and a measurement does not. */
export function isPadded(cell: string): boolean {
  return /^0\d+$/.test(cell);
}

export function repeatedName(name: string, reading: Reading): ClustercertError {
  return reading.error(
    'ambiguous-input',
    `more than one column is named ${quote(name)}. Rename one, or give ${option('header', false)} if the first row is data.`,
  );
}

/** Refuses ids that come more than once. */
export function requireDistinct(ids: readonly string[], repair: string, reading: Reading): void {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const id of ids) (seen.has(id) ? repeated : seen).add(id);
  if (repeated.size === 0) return;
  throw reading.error(
    'invalid-data',
    `ids must differ, but these repeat: ${quoteList([...repeated])}. ${repair}`,
  );
}

/** Every column that the options name, as the user wrote it. */
export function namedColumns({ options }: Reading): string[] {
  const { id, labels, truth, counts, weights, columns, exclude, categorical, auxiliary, keep, pivot } =
    options;
  return [id, labels, truth, counts, weights, columns, exclude, categorical, auxiliary, keep, pivot]
    .flat()
    .filter((name) => typeof name === 'string');
}

/** Whether some cells could be keys: all different, none blank, and none with a fraction. */
export function areKeys(cells: readonly string[]): boolean {
  return (
    !cells.some((cell) => /^(?:-?\d*[.,]0*[1-9]\d*(?:e.*)?)?$/i.test(cell)) &&
    new Set(cells).size === cells.length
  );
}
