import { counted, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { LabelOptions } from '../options.js';
import type { Reading } from '../reading.js';
import { requireDistinct } from '../table/names.js';
import { fold, plainForm } from '../table/spelling.js';

const RESERVED_IN_R = /^(?:if|else|repeat|while|function|for|in|next|break|TRUE|FALSE|NULL|Inf|NaN|NA)$/;

/** A name as R's make.names rewrites it, which read.csv does to every header. */
export function makeName(text: string): string {
  const name = (/^(?:\p{L}|\.(?!\d))/u.test(text) ? text : `X${text}`).replace(/[^\p{L}\p{Nd}._]/gu, '.');
  return RESERVED_IN_R.test(name) ? `${name}.` : name;
}

/** The data's side of a join: a key for each of its rows. */
export interface Keys {
  readonly cells: readonly string[];
  /** Whether they only count the rows, for want of ids. */
  readonly counted?: boolean;
}

const SHARED = -1;

/** Matches the keys that are still unmatched, where `form` makes one on each side alike. Returns how many. */
function matchUnder(
  form: (key: string) => string,
  ours: readonly string[],
  theirs: readonly string[],
  partners: Int32Array,
  fits = (_ours: string, _theirs: string): boolean => true,
): number {
  const taken = new Set(partners);
  const index = (keys: readonly string[], free: (at: number) => boolean): Map<string, number> => {
    const positions = new Map<string, number>();
    for (const [at, key] of keys.entries())
      if (free(at)) positions.set(form(key), positions.has(form(key)) ? SHARED : at);
    return positions;
  };
  const others = index(theirs, (at) => !taken.has(at));
  let count = 0;
  for (const [key, row] of index(ours, (at) => partners[at] < 0)) {
    const other = others.get(key) ?? SHARED;
    if (row === SHARED || other === SHARED || !fits(ours[row], theirs[other])) continue;
    partners[row] = other;
    count++;
  }
  return count;
}

/** For each row of the data, the position of its key in the file, or −1. */
function findPartners(ours: readonly string[], theirs: readonly string[], reading: Reading): Int32Array {
  const positions = new Map(theirs.map((key, at) => [key, at]));
  const partners = Int32Array.from(ours, (key) => positions.get(key) ?? -1);
  if (!partners.includes(-1)) return partners;
  // Systems differ in whether an accent is part of its letter, and pandas writes 7 as 7.0 beside a missing one.
  matchUnder(plainForm, ours, theirs, partners);
  const oneRewritten = (a: string, b: string): boolean => a === makeName(b) || b === makeName(a);
  if (matchUnder(makeName, ours, theirs, partners, oneRewritten) > 0)
    reading.decide("ids matched as R's make.names rewrites them");
  return partners;
}

function countsRows(keys: readonly string[]): boolean {
  return keys.every((key) => /^\d+$/.test(key) && Number(key) <= keys.length);
}

/** Why the keys that do not match are more likely a mistake than individuals that one file leaves out. */
function findMistake(
  ours: Keys,
  theirs: readonly string[],
  absent: readonly string[],
  strangers: readonly string[],
): string | undefined {
  if (strangers.length === 0) return undefined;
  if (ours.counted)
    return `The data has no column of ids, so its ids count from 1. Name one with ${option('id')}.`;
  if (absent.length > 0 && countsRows(ours.cells) && countsRows(theirs))
    return 'One file counts its rows from 0, and the other from 1. Number them alike.';
  const loose = (key: string): string => fold(key).replace(/(?<!\d)0+(?=\d)/g, '');
  const lacking = new Set(absent.map(loose));
  if (strangers.some((key) => lacking.has(loose(key))))
    return 'Ids are compared as text, so 007 is not 7, and a1 is not A1. Write them alike.';
  const matched = theirs.length - strangers.length;
  if (matched * 2 >= Math.min(ours.cells.length, theirs.length)) return undefined;
  return `Too few match. Check that the files belong together, or join them by position with ${option('id', false)}.`;
}

function refuseTransposed(theirs: readonly string[], { dataset }: LabelOptions, reading: Reading): void {
  const columns = dataset && 'columns' in dataset.data ? dataset.data.columns : [];
  const names = new Set(columns.map(({ name }) => makeName(name)));
  const found = theirs.filter((key) => names.has(makeName(key)));
  if (found.length < 2 || found.length * 2 <= Math.min(theirs.length, names.size)) return;
  throw reading.error(
    'invalid-data',
    `the ids (${quoteList(found, 3)}) are the names of the data's columns, so the data looks transposed. If it has an individual in each column, give ${option('transpose', true)}.`,
  );
}

/** For each row of the data, the file's row that has its key, or −1 if it is allowed to have none. */
export function joinKeys(
  ours: Keys,
  theirs: readonly string[],
  options: LabelOptions,
  reading: Reading,
): Int32Array {
  requireDistinct(theirs, 'Keep one row for each.', reading);
  const partners = findPartners(ours.cells, theirs, reading);
  const used = new Uint8Array(theirs.length);
  for (const partner of partners) if (partner >= 0) used[partner] = 1;
  const absent = ours.cells.filter((_, row) => partners[row] < 0);
  const strangers = theirs.filter((_, at) => !used[at]);
  const mistake = findMistake(ours, theirs, absent, strangers);
  const covered = absent.length === 0 || options.partial || options.missing === 'skip';
  if (!mistake && covered) {
    if (strangers.length > 0)
      reading.decide(`labels ignored for ${counted(strangers.length, 'id')} that the data lacks`);
    if (absent.length > 0 && !options.partial)
      reading.decide(`no label for ${counted(absent.length, 'row')}`);
    return partners;
  }
  if (mistake) refuseTransposed(theirs, options, reading);
  const faults = [
    ...(absent.length > 0 ? [`the file lacks ${counted(absent.length, 'id')} (${quoteList(absent)})`] : []),
    ...(strangers.length > 0
      ? [`the data lacks ${counted(strangers.length, 'id')} (${quoteList(strangers)})`]
      : []),
  ];
  const repair = mistake ?? `Add their labels, or leave those rows out with ${option('missing', 'skip')}.`;
  throw reading.error('invalid-data', `ids must match the data's, but ${faults.join(', and ')}. ${repair}`);
}
