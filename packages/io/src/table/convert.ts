import { type CategoricalColumn, ClustercertError, quote, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import { toCategories } from './categories.js';
import type { TextCells } from './cells.js';
import { declaresLevels, type Gathered } from './gather.js';
import type { Typed } from './kinds.js';
import { createScale, givenScales, nearMiss, toRanks } from './ranks.js';
import { dropUnit } from './units.js';

/** New rows on the scale of the original ones. They may also hold the ranks themselves. */
function rankAgain(
  column: CategoricalColumn,
  answers: readonly string[],
  lineOf: (level: string) => number,
  reading: Reading,
): Typed | undefined {
  const scale = createScale(answers, reading);
  const stray = column.levels.find((level) => !scale.rank(level));
  if (stray === undefined) return toRanks(column, scale, reading);
  if (column.levels.every(looksNumeric)) return undefined;
  throw reading.error(
    'unseen-level',
    `column ${quote(column.name)} has ${quote(stray)}, which is not on the scale ${quoteList(answers, 12)}. Fix that cell, or mark it as missing with ${option('na')}.`,
    lineOf(stray),
  );
}

/** Turns the text of some columns into numbers: answers on a scale, and amounts in one unit. */
export function convertColumns(
  gathered: Gathered,
  candidates: readonly number[],
  reading: Reading,
): Map<number, Typed> {
  const { names, facts, roles, choices } = gathered;
  const scales = givenScales(reading);
  const unused = new Set(scales);
  const misses: string[] = [];
  const convert = (at: number): Typed | undefined => {
    const cells = gathered.cells[at] as TextCells;
    const column = toCategories(
      roles.respelled.get(at) ?? names[at],
      cells,
      reading,
      declaresLevels(gathered, at),
    );
    if (column.levels.length === 0) return undefined;
    const lineOf = (level: string): number => cells.lineOf(level);
    const earlier = choices.get(column.name)?.ranks;
    if (earlier) return rankAgain(column, earlier, lineOf, reading);
    for (const scale of scales) if (column.levels.every(scale.rank)) unused.delete(scale);
    for (const scale of scales) {
      const ranked = toRanks(column, scale, reading);
      if (ranked) return ranked;
    }
    const miss = nearMiss(column, scales);
    if (miss) misses.push(miss);
    if (facts[at]?.kind === 'categorical' && !roles.numeric.has(at)) return undefined;
    try {
      return dropUnit(column, lineOf, gathered, at, reading);
    } catch (problem) {
      if (!(problem instanceof ClustercertError)) throw problem;
      return { kind: 'mixed', problem };
    }
  };
  const converted = new Map<number, Typed>();
  for (const at of candidates) {
    const typed = convert(at);
    if (typed) converted.set(at, typed);
  }
  const [idle] = unused;
  if (idle && !reading.lenient) {
    const fault = `no column holds only ${quoteList(idle.answers, 12)}. Check the answers in ${option('ordered')}.`;
    throw reading.error('invalid-option', misses[0] ?? fault);
  }
  for (const miss of misses.slice(0, 3)) reading.warn(miss);
  return converted;
}
