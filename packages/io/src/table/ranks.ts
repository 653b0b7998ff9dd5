import {
  type CategoricalColumn,
  ClustercertError,
  type NumericColumn,
  quote,
  quoteList,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';
import type { Typed } from './kinds.js';
import { plainForm } from './spelling.js';

/** Answers from lowest to highest. */
export interface Scale {
  readonly answers: readonly string[];
  /** From 1; undefined for a text that is not on the scale. */
  rank(text: string): number | undefined;
}

export function createScale(answers: readonly string[], reading: Reading): Scale {
  const key = (text: string): string => (reading.options.exactText ? text : plainForm(text).toLowerCase());
  const exact = new Map(answers.map((answer, at) => [answer, at + 1]));
  if (exact.size < 2 || exact.size < answers.length) {
    throw new ClustercertError(
      'invalid-option',
      `${option('ordered')} takes two or more different answers, from lowest to highest, but was given ${quoteList(answers, 12)}.`,
    );
  }
  // Where only case tells two answers apart, as in aa, Aa and AA, it has to match.
  const loose = new Map(answers.map((answer, at) => [key(answer), at + 1]));
  if (loose.size < exact.size) loose.clear();
  return { answers, rank: (text) => exact.get(text) ?? loose.get(key(text)) };
}

export function givenScales(reading: Reading): Scale[] {
  const { ordered = [] } = reading.options;
  const lists = (typeof ordered[0] === 'string' ? [ordered] : ordered) as readonly (readonly string[])[];
  return lists.map((answers) => createScale(answers, reading));
}

/** The column with a number in place of each level. */
export function mapLevels({ name, codes }: CategoricalColumn, numbers: readonly number[]): NumericColumn {
  const values = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++)
    values[row] = codes[row] < 0 ? Number.NaN : numbers[codes[row]];
  return { kind: 'numeric', name, values };
}

/** The column as ranks, if it holds only answers of the scale. */
export function toRanks(column: CategoricalColumn, scale: Scale, reading: Reading): Typed | undefined {
  if (!column.levels.every(scale.rank)) return undefined;
  const { answers } = scale;
  reading.decideFor(
    column.name,
    `ranks from 1 for ${quote(answers[0])} to ${answers.length} for ${quote(answers[answers.length - 1])}`,
  );
  return {
    kind: 'numeric',
    column: mapLevels(column, column.levels.map(scale.rank) as number[]),
    choice: { column: column.name, ranks: answers },
  };
}

/** Says why a column that is mostly on a scale did not become ranks. Undefined if it is not mostly on one. */
export function nearMiss({ name, levels }: CategoricalColumn, scales: readonly Scale[]): string | undefined {
  for (const scale of scales) {
    const strays = levels.filter((level) => !scale.rank(level));
    if (strays.length * 2 >= levels.length) continue;
    return `column ${quote(name)} also holds ${quoteList(strays, 3)}, so it did not become ranks. Add each to the scale, or count it as missing with ${option('na', ['NA', ...strays.slice(0, 3)])}.`;
  }
  return undefined;
}
