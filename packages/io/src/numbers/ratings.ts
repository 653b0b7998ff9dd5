import { narrow } from './parse.js';

const RATING = /^([+-]?\d{1,2}|100)(\s*[-–—=:.)(]\s*|\s+)(\p{L}.{2,})$/u;

/** Words that give a degree, and so show that the numbers before them are in order. */
const DEGREE =
  /\b(?:not at all|(?:dis)?agree|(?:dis|un)?satisfied|(?:un)?likely|(?:un)?important|never|rarely|seldom|sometimes|often|always|very|extremely|somewhat|slightly|moderate(?:ly)?|completely|strongly|neutral|poor|fair|good|excellent|low(?:est)?|high(?:est)?|mild|severe|worst|best|a little|a lot|quite|much|daily|weekly|monthly|gar nicht|sehr|stimme|nie|immer|pas du tout|très|jamais|toujours|muy|nunca|siempre)\b/i;

/** Answers that have a code, but no place on the scale. */
const NO_ANSWER =
  /\b(?:don.?t know|do not know|refus|declin|not applicable|no answer|no opinion|not sure|unsure|unknown|missing|prefer not|other\b|n\/a\b|dk\b)/i;

/** A point of a rating scale that is written with its words, as in "1 - Not at all". */
export interface Rating {
  readonly value: number;
  /** Whether the words give a degree, rather than the name of a category. */
  readonly graded: boolean;
}

export function parseRating(cell: string): Rating | undefined {
  const [, number, separator, words] = RATING.exec(narrow(cell)) ?? [];
  if (words === undefined || NO_ANSWER.test(words)) return undefined;
  const graded = DEGREE.test(words);
  // Without a degree, "5 or more", "5 (kgs)" and "1-Jan" are no ratings.
  const setOff = /^(?:\s+[-–—]\s+|\s*=\s*|[:)]\s+)$/.test(separator);
  return graded || setOff ? { value: Number(number), graded } : undefined;
}

/** Whether every text is a rating. "1 - North" and "2 - South" are not: their numbers only name them. */
export function areRatings(levels: readonly string[]): boolean {
  const isBare = (level: string): boolean => /^[+-]?\d+$/.test(level);
  if (!/^[+\d０-９-]/.test(levels[0])) return false;
  const worded = levels.filter((level) => !isBare(level)).map(parseRating);
  if (worded.length === 0 || worded.includes(undefined)) return false;
  const graded = worded.filter((rating) => rating?.graded).length;
  return worded.length < levels.length || graded >= Math.min(worded.length, Math.max(2, worded.length / 3));
}
