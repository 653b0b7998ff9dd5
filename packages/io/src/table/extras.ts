import { quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Growing } from '../numbers/growing.js';
import type { Notation } from '../numbers/notation.js';
import type { TextColumn } from '../options.js';
import type { Reading } from '../reading.js';
import type { Row } from '../rows/row.js';
import { TextCells } from './cells.js';
import type { Gathered } from './gather.js';
import { areKeys, suggestsId } from './names.js';
import type { Records } from './records.js';
import { isReserved, isWanted } from './roles.js';

/** A key that was left among the features is looked for in this many first columns, or by its name. */
const LEADING_COLUMNS = 5;

/** Some excluded columns of short cells are kept too, since together they may be a key: site and replicate. */
const [MOST_PARTS, LONGEST_PART] = [4, 40];

/** Collects what a dataset carries beside its table. */
export interface Extras {
  add(row: Row): void;
  finish(): Gathered['extras'];
}

function weightReader(
  role: 'counts' | 'weights',
  name: string,
  at: number,
  notation: Notation,
  reading: Reading,
): (row: Row) => number {
  const place = (): string => `column ${quote(name)}`;
  return (row) => {
    const plain = row.numbers[at];
    const value = Number.isNaN(plain) ? notation.read(row.text(at), row.line, place) : plain;
    const missing = Number.isNaN(value) || notation.missingNumbers.includes(value);
    if (!missing && value >= 0 && (role === 'weights' || Number.isSafeInteger(value))) return value;
    let fault = `has ${quote(row.text(at))}, but ${role} cannot be negative. Fix that cell.`;
    if (missing)
      fault = `is missing, but ${option(role)} needs a number for every row. Fill it in, or write 0 to leave the row out.`;
    else if (value > 0)
      fault = `has ${quote(row.text(at))}, but counts must be whole numbers. For sampling weights, give ${option('weights', name)} instead.`;
    throw reading.error('invalid-data', `${place()} ${fault}`, row.line);
  };
}

export function collectExtras(
  { names, sample }: Records,
  { roles, notation, cells }: Pick<Gathered, 'roles' | 'notation' | 'cells'>,
  spend: (level: string) => void,
  reading: Reading,
): Extras {
  const mayBeKey = (at: number): boolean =>
    !isReserved(roles, at) &&
    (at < LEADING_COLUMNS ||
      roles.excluded.has(at) ||
      suggestsId(names[at]) ||
      (!isWanted(roles, at) && names.length < 100)) &&
    areKeys(sample.map((row) => row.text(at)));
  const isShort = (at: number): boolean => sample.every((row) => row.text(at).length <= LONGEST_PART);
  const parts = new Set([...roles.excluded].filter(isShort).slice(0, MOST_PARTS));
  const keys = reading.options.keys ? [...names.keys()].filter((at) => parts.has(at) || mayBeKey(at)) : [];
  const own = [...new Set([...roles.kept, ...keys])].filter((at) => !(cells[at] instanceof TextCells));
  const texts = new Map(own.map((at) => [at, new TextCells(spend)]));
  const cellsAt = (at: number): TextCells => texts.get(at) ?? (cells[at] as TextCells);
  const columnAt = (at: number): TextColumn => ({ name: names[at], cells: cellsAt(at).texts() });

  const role = roles.counts === undefined ? 'weights' : 'counts';
  const column = roles[role];
  const readWeight =
    column === undefined ? undefined : weightReader(role, names[column], column, notation, reading);
  const weights = new Growing(Float64Array);
  return {
    add(row) {
      for (const [at, text] of texts) text.add(row.text(at), row.line);
      if (readWeight) weights.push(readWeight(row));
    },
    finish: () => ({
      ...(readWeight && { [role]: weights.trimmed() }),
      ...(roles.kept.size > 0 && { kept: [...roles.kept].map(columnAt) }),
      ...(keys.length > 0 && {
        keys: keys.map(columnAt),
      }),
    }),
  };
}
