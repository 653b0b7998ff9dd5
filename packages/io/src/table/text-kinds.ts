import { counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { looksNumeric } from '../numbers/parse.js';
import { areRatings } from '../numbers/ratings.js';
import type { Reading } from '../reading.js';
import { sheetError, toCategories } from './categories.js';
import { NumberCells, type TextCells } from './cells.js';
import { ENOUGH, meanWords, NESTED, textForm } from './forms.js';
import { declaresLevels, type Gathered } from './gather.js';
import { type Typed, toNumbers } from './kinds.js';
import { mergeSpellings } from './spelling.js';

/** This many levels are names, not categories, if they seldom repeat. */
const MANY_LEVELS = 20;

/** Decides what a column of text holds. Numbers never turn into categories unless the user says so. */
export function typeText(gathered: Gathered, at: number, name: string, reading: Reading): Typed {
  const { facts, roles, notation, converted } = gathered;
  const cells = gathered.cells[at] as TextCells;
  const failed = sheetError(name, cells, reading);
  if (failed) return { kind: 'mixed', problem: failed };
  const numbered = converted.get(at);
  if (numbered) return numbered;
  const column = toCategories(name, cells, reading, declaresLevels(gathered, at));
  const { levels } = column;
  const categories = (): Typed => ({
    kind: 'categorical',
    column: mergeSpellings(column, reading, gathered.choices.get(name)?.levels),
  });
  const declared = facts[at]?.kind === 'categorical' && !roles.numeric.has(at);
  if (declared || roles.categorical.has(at)) return categories();
  const numeric = levels.filter(looksNumeric);
  if (numeric.length * 2 >= levels.length || roles.numeric.has(at) || areRatings(levels.slice(0, ENOUGH))) {
    const numbers = new NumberCells(name, notation, reading);
    for (const code of cells.codes.trimmed()) numbers.addText(cells.levels[code], cells.lines[code]);
    return toNumbers(name, numbers);
  }
  const refuse = (kind: Typed['kind'], level: string, fault: string): Typed => ({
    kind,
    problem: reading.error(
      'ambiguous-input',
      `column ${quote(name)} ${fault}. Leave it out with ${option('exclude')}, or name it in ${option('categorical')}${kind === 'mixed' ? '' : ` or ${option('id')}`}.`,
      cells.lineOf(level),
    ),
  });
  const form = textForm(levels);
  const example = quote(levels[0]);
  if (form === 'date') return refuse('date', levels[0], `holds dates or times, such as ${example}`);
  if (form === 'measured' || numeric.length > 0) {
    const odd = levels.find((level) => !looksNumeric(level)) as string;
    const fault =
      numeric.length > 0
        ? `has ${quote(odd)} beside numbers such as ${quote(numeric[0])}`
        : `has ${example}, which is not a plain number`;
    return refuse('mixed', odd, `${fault}. Fix the cells if they are measurements`);
  }
  const nested = levels.find((level) => NESTED.test(level));
  if (nested)
    return refuse(
      'text',
      nested,
      `holds records, or lists that are not numbers of one length, such as ${quote(nested)}`,
    );
  const wordy = form === 'prose' || (levels.length > 2 && meanWords(levels.slice(0, ENOUGH)) >= 3);
  if (!wordy && levels.length < MANY_LEVELS) return categories();
  const present = column.codes.filter((code) => code >= 0).length;
  if (levels.length * 2 <= present) return categories();
  const spread = `${counted(levels.length, 'different value')} in ${counted(present, 'cell')}`;
  return refuse('text', levels[0], `looks like free text or names, with ${spread}, such as ${example}`);
}
