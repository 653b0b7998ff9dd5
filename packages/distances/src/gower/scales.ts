import { type Column, type NumericColumn, quote, quoteList, toCategorical } from '@clustercert/core';
import { methodOption } from '@clustercert/core/internal';
import type { GowerTerm } from '@clustercert/kernels';
import { invalidOption, type Role } from './roles.js';

/** How a column becomes numbers for the kernel, with NaN for a missing cell. It serves for new rows too. */
export interface Scale {
  readonly kind: GowerTerm['kind'];
  encode(column: Column): Float64Array;
}

type Encode = Scale['encode'];

const PRESENT = /^(1|true|t|yes|y|present)$/i;
const ABSENT = /^(0|false|f|no|n|absent)$/i;

const numbers: Encode = (column) => (column as NumericColumn).values;

/** Gives each cell the number of its level. `number` sees only the levels in use, and sees them together. */
function byLevel(number: (levels: string[], name: string) => number[]): Encode {
  return (column) => {
    const { name, levels, codes } = toCategorical(column);
    const used = [...new Set(codes)].filter((code) => code >= 0);
    const ofCode = new Float64Array(levels.length);
    for (const [at, value] of number(
      used.map((code) => levels[code]),
      name,
    ).entries())
      ofCode[used[at]] = value;
    return new Float64Array(codes).map((code) => (code < 0 ? Number.NaN : ofCode[code]));
  };
}

const NOMINAL: Scale = { kind: 'nominal', encode: byLevel((levels) => levels.map((_, at) => at)) };

function positionsIn(order: readonly string[]): Encode {
  return byLevel((levels, name) => {
    const unplaced = levels.filter((level) => !order.includes(level));
    if (unplaced.length === 0 && new Set(order).size === order.length)
      return levels.map((level) => order.indexOf(level));
    const fault = unplaced.length > 0 ? `lacks ${quoteList(unplaced)}` : 'repeats one';
    throw invalidOption(
      'ordinal',
      `needs each level of ${quote(name)} once, in order, but ${fault}. Write ${methodOption('dissimilarity', 'gower', { ordinal: [`${name}:LOWEST:NEXT:HIGHEST`] })}.`,
    );
  });
}

/** Ranks among the fitted column's distinct values. A new value is interpolated, or takes the end's rank. */
function ranksIn(fitted: Float64Array): Encode {
  const steps = Float64Array.from(new Set(fitted.filter((value) => !Number.isNaN(value)))).sort();
  const rank = (value: number): number => {
    let [low, high] = [0, steps.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (steps[middle] <= value) low = middle;
      else high = middle;
    }
    return low + Math.max(0, Math.min(1, fraction(value, steps[low], steps[high])));
  };
  return steps.length < 2 ? numbers : (column) => numbers(column).map(rank);
}

function presences(named: readonly string[]): Encode {
  const marker = named.join(':');
  return byLevel((levels, name) => {
    const isPresent = (level: string): boolean => (marker ? level === marker : PRESENT.test(level));
    const absent = levels.filter((level) => !isPresent(level));
    if (marker ? absent.length < 2 : absent.every((level) => ABSENT.test(level))) {
      return levels.map((level) => Number(isPresent(level)));
    }
    throw invalidOption(
      'asymmetric',
      `needs ${quote(name)} to hold ${marker ? `${quote(marker)} and one other value` : '0 and 1, or no and yes'}, but it holds ${quoteList(levels)}. For two other values, name the one that marks presence: ${methodOption('dissimilarity', 'gower', { asymmetric: [`${name}:VALUE`] })}.`,
    );
  });
}

/** How far a value is along the way from `least` to `greatest`. Halving is exact, and no range overflows. */
function fraction(value: number, least: number, greatest: number): number {
  return (value / 2 - least / 2) / (greatest / 2 - least / 2);
}

function overRange(fitted: Column, encode: Encode): Scale {
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  for (const value of encode(fitted)) {
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  // A constant column counts as a match, as in R's daisy. With no range, a new value can only be a mismatch.
  if (!(least / 2 < greatest / 2)) return NOMINAL;
  return {
    kind: 'interval',
    encode: (column) => encode(column).map((value) => fraction(value, least, greatest)),
  };
}

/** Learns a column's range or ranks. */
export function fitScale(column: Column, { kind, levels }: Role): Scale {
  if (kind === 'nominal') return NOMINAL;
  if (kind === 'asymmetric') return { kind, encode: presences(levels) };
  if (kind === 'interval') return overRange(column, numbers);
  const ranked = column.kind === 'numeric' && levels.length === 0;
  return overRange(column, ranked ? ranksIn(column.values) : positionsIn(levels));
}
