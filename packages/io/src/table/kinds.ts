import { type ClustercertError, type Column, counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { looksMeasured, looksNumeric } from '../numbers/parse.js';
import { areRatings } from '../numbers/ratings.js';
import type { ColumnChoice, ColumnDescription } from '../options.js';
import type { Reading } from '../reading.js';
import { sheetError, toCategories } from './categories.js';
import { NumberCells, type TextCells } from './cells.js';
import { declaresLevels, type Gathered } from './gather.js';
import { mergeSpellings } from './spelling.js';

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?';
const DATE_FORMS = [
  '\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?',
  '\\d\\d?[-/.] ?\\d\\d?[-/.] ?(?:\\d\\d){1,2}',
  '(?:19|20)\\d\\d[-/](?:0\\d|1[0-2])',
  `\\d\\d?\\.?[ -]?${MONTH}(?:[ ,-]{0,2}\\d{2,4})?`,
  `${MONTH}[ -]\\d{1,4}(?:,? \\d{4})?`,
  '\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m)?',
];
const DATE = new RegExp(`^(?:[a-z]{3,9}, )?(?:${DATE_FORMS.join('|')})(?:,?[ T]\\d\\d?:\\d\\d.*)?$`, 'i');

/** JSON's arrays and objects, and lists of numbers, but not an interval such as [0,5]. */
export const NESTED = /^(?:\{["}]|\[["[{\]]|\[\s*[-\d.e+]+(?:[,\s]+[-\d.e+]+){2}.*\]$|\[[-\d.e]+\]$)/s;

/** Levels enough to tell a column's kind by. */
const ENOUGH = 1000;

/** This many levels are names, not categories, if they seldom repeat. */
const MANY_LEVELS = 20;

/** A column's kind, with either its values or the reason that it cannot be a feature. */
export interface Typed {
  readonly kind: ColumnDescription['kind'];
  readonly column?: Column;
  readonly problem?: ClustercertError;
  /** How its text became numbers, if it did. */
  readonly choice?: ColumnChoice;
}

function toNumbers(name: string, cells: NumberCells): Typed {
  const values = cells.finish();
  if (cells.problem) return { kind: 'mixed', problem: cells.problem };
  return {
    kind: values.every(Number.isNaN) ? 'empty' : 'numeric',
    column: { kind: 'numeric', name, values },
  };
}

function meanWords(levels: readonly string[]): number {
  return levels.reduce((sum, level) => sum + level.split(/\s+/, 50).length, 0) / levels.length;
}

/** Whether the levels are numbers under one unit, such as 1.5 kg, and too fine to be meant as categories. */
function haveOneUnit(levels: readonly string[]): boolean {
  const units = new Set(levels.map((level) => /^-?\d[\d.,]{0,20} ?([\p{L}°/²³]{1,8})$/u.exec(level)?.[1]));
  return (
    units.size === 1 &&
    !units.has(undefined) &&
    (levels.length > 10 || levels.some((level) => /\d[.,]\d/.test(level)))
  );
}

/** What some distinct texts are, judged by their form alone. `prose` is sentences. */
export function textForm(all: readonly string[]): 'date' | 'measured' | 'prose' | 'words' {
  const levels = all.slice(0, ENOUGH);
  const most = (test: (level: string) => boolean): boolean => levels.filter(test).length * 2 > levels.length;
  if (most((level) => DATE.test(level))) return 'date';
  if (most((level) => looksMeasured(level) || looksNumeric(level)) || haveOneUnit(levels)) return 'measured';
  return meanWords(levels) >= 6 ? 'prose' : 'words';
}

/** Decides what a column holds. Numbers never turn into categories unless the user says so. */
export function typeColumn(gathered: Gathered, at: number, reading: Reading): Typed {
  const { names, facts, roles, notation, converted } = gathered;
  const [name, cells] = [roles.respelled.get(at) ?? names[at], gathered.cells[at] as NumberCells | TextCells];
  if (cells instanceof NumberCells) return toNumbers(name, cells);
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
