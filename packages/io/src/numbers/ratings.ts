import { narrow } from './parse.js';
import { isUnit } from './units.js';

const RATING = /^([+-]?\d{1,2}|100)(\s*[-–—=:.)(]\s*|\s+)(\p{L}.{2,}|OK|Ok)$/u;

/** Survey tools also put the number in brackets, before the words or after them. */
const BRACKET_FIRST = /^[([]([+-]?\d{1,2})[)\]]\s*(?=\p{L})/u;
const BRACKET_LAST = /^(\p{L}\D*?)\s?[([]([+-]?\d|10)[)\]]$/u;

/** Words that give a degree, and so show that the numbers before them are in order. */
const DEGREE =
  /\b(?:not at all|(?:dis)?agree|(?:dis|un)?satisfied|(?:un)?likely|(?:un)?important|never|rarely|seldom|sometimes|often|always|very|extremely|somewhat|slightly|moderate(?:ly)?|completely|strongly|neutral|poor|fair|good|excellent|low(?:est)?|high(?:est)?|mild|severe|worst|best|a little|a lot|quite|much|terrible|awful|bad|great|average|none|hardly|usually|frequently|occasionally|easy|difficult|daily|weekly|monthly|gar nicht|sehr|stimme|nie|immer|pas du tout|très|jamais|toujours|muy|nunca|siempre)\b/i;

/** Answers that have a code, but no place on the scale. */
const NO_ANSWER =
  /\b(?:don.?t know|do not know|refus|declin|not applicable|no answer|no opinion|not sure|unsure|unknown|missing|prefer not|other\b|n\/a\b|dk\b)/i;

/** After a number, these make a date or a bound of it. */
const NO_ANCHOR =
  /^(?:january|february|march|april|june|july|august|sept(?:ember)?|october|november|december|plus|or|and)\b/i;

/** A point of a rating scale that is written with its words, as in "1 - Not at all". */
export interface Rating {
  readonly value: number;
  /** Whether the words give a degree, rather than the name of a category. */
  readonly graded: boolean;
}

function numberFirst(text: string): string {
  return text.length > 200 ? text : text.replace(BRACKET_FIRST, '$1 - ').replace(BRACKET_LAST, '$2 - $1');
}

export function parseRating(cell: string): Rating | undefined {
  const [, number, separator, words] = RATING.exec(numberFirst(narrow(cell))) ?? [];
  if (words === undefined || NO_ANSWER.test(words)) return undefined;
  const graded = DEGREE.test(words);
  // Without a degree, "5 or more", "5 (kgs)" and "1-Jan" are no ratings.
  const setOff = /^(?:\s+[-–—]\s+|\s*=\s*|[:).]\s+)$/.test(separator);
  const anchor =
    separator.trim() !== '' &&
    /^\p{L}[\p{L} ]{3,}\)?$/u.test(words) &&
    !NO_ANCHOR.test(words) &&
    !isUnit(words.replace(')', ''));
  return graded || setOff || anchor ? { value: Number(number), graded } : undefined;
}

/** Whether every text is a rating. "1 - North" and "2 - South" are not: their numbers only name them. */
export function areRatings(levels: readonly string[]): boolean {
  const isBare = (level: string): boolean => /^[+-]?\d+$/.test(level);
  if (!/^[+\d０-９([-]|\d[)\]]$/.test(levels[0])) return false;
  const worded = levels.filter((level) => !isBare(level)).map(parseRating);
  if (worded.length === 0 || worded.includes(undefined)) return false;
  const graded = worded.filter((rating) => rating?.graded).length;
  return worded.length < levels.length || graded >= Math.min(worded.length, Math.max(2, worded.length / 3));
}
