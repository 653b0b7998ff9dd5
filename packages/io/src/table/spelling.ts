import { type CategoricalColumn, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { narrow } from '../numbers/parse.js';
import type { Reading } from '../reading.js';

/** Short texts whose case means nothing. */
const SHORT_WORDS = /^(?:no|ja|si|sí|da|ne|ok|on|up|да|[ynmft])$/;

/** Text in one Unicode form and width, with single spaces and no invisible characters. */
function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return narrow(text)
    .normalize()
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ');
}

/** What is left of a text when case, width and Unicode form do not count. */
export function fold(text: string): string {
  return tidy(text).toLowerCase();
}

/** What stays the same when a text is saved again: 1.0 is 1, but 1.10 is not 1.1. */
export function plainForm(text: string): string {
  return tidy(text).replace(/^(-?(?:0|[1-9]\d*))[.,]0{1,2}$/, '$1');
}

/** Whether spellings differ as genotypes and units do: Aa and AA, A/a and a/a, mM and MM. */
function differOnPurpose(forms: readonly string[], alone: boolean): boolean {
  const isGenotype = /^(?:(?:(\p{L})[/|]?\1[ /;,_-]?)+|(\p{L}{2,3})[/|]\2)$/iu.test(forms[0]);
  // A word is typed in small letters, in capitals or with one capital. Beside no other word, DCe is a code.
  const irregular = alone ? /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u : /\p{Ll}\p{Lu}/u;
  return isGenotype || (forms[0].length <= 4 && forms.some((form) => irregular.test(form)));
}

function letterCount(text: string): number {
  return text.match(/\p{L}/gu)?.length ?? 0;
}

/** The key under which each text is one with its other spellings, and any two whose case was left to count. */
function spellingKeys(texts: readonly string[]): { keys: string[]; apart?: string[] } {
  const forms = texts.map(plainForm);
  const cases = new Map<string, Set<string>>();
  for (const form of forms)
    cases.set(form.toLowerCase(), (cases.get(form.toLowerCase()) ?? new Set()).add(form));
  const clashes = [...cases].filter(([, spellings]) => spellings.size > 1);
  if (clashes.length === 0) return { keys: forms };
  // In a column of short codes, case may tell them apart. Words beside them show that it does not.
  const words = [...cases.keys()].some((key) => letterCount(key) > 2);
  const answers = cases.size <= 2 && [...cases.keys()].every((key) => SHORT_WORDS.test(key));
  const isCode = (key: string): boolean =>
    letterCount(key) === 1 ? !answers : letterCount(key) === 2 && !words && !SHORT_WORDS.test(key);
  const apart = new Map(
    clashes.filter(([key, spellings]) => isCode(key) || differOnPurpose([...spellings], cases.size === 1)),
  );
  return {
    keys: forms.map((form) => (apart.has(form.toLowerCase()) ? form : form.toLowerCase())),
    apart: [...apart.values()].map((spellings) => [...spellings])[0],
  };
}

/**
 * The column with each category under one spelling: that of `known` if it is there, and otherwise the commonest.
 */
export function mergeSpellings(
  column: CategoricalColumn,
  reading: Reading,
  known: readonly string[] = [],
): CategoricalColumn {
  if (reading.options.exactText) return column;
  const { name, levels, codes } = column;
  // Most columns are plain words or codes that differ by more than case.
  const plain = known.length === 0 && !levels.some((level) => /[^!-~]|[.,]0/.test(level));
  if (plain && new Set(levels.map((level) => level.toLowerCase())).size === levels.length) return column;
  const texts = [...new Set([...levels, ...known])];
  const { keys, apart } = spellingKeys(texts);
  if (apart && known.length === 0) {
    reading.warn(
      `column ${quote(name)} has both ${quote(apart[0])} and ${quote(apart[1])}, which were kept apart since case may carry meaning. If it does, give ${option('exactText', true)}. If not, spell them alike.`,
    );
  }
  if (new Set(keys).size === keys.length) return column;

  const isKnown = new Set(known);
  const merit = texts.map(
    (text) => (isKnown.has(text) ? 4 : text === plainForm(text) ? 2 : 0) * codes.length,
  );
  for (const code of codes) if (code >= 0) merit[code]++;
  const best = new Map<string, number>();
  for (const [at, key] of keys.entries()) if (!(merit[best.get(key) ?? -1] >= merit[at])) best.set(key, at);
  const spelled = levels.map((level, at) =>
    isKnown.has(level) ? level : texts[best.get(keys[at]) as number],
  );
  if (levels.every((level, at) => level === spelled[at])) return column;
  reading.decideFor(name, 'spellings that differ only in case or form merged');
  const merged = new Map([...new Set(spelled)].map((level, code) => [level, code]));
  const recoded = spelled.map((level) => merged.get(level) as number);
  return { ...column, levels: [...merged.keys()], codes: codes.map((code) => recoded[code] ?? -1) };
}
