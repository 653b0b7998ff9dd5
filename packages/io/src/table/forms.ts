import { looksMeasured, looksNumeric } from '../numbers/parse.js';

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
export const ENOUGH = 1000;

export function meanWords(levels: readonly string[]): number {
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
