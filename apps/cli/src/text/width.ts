import { eastAsianWidth } from 'get-east-asian-width';

// string-width wraps the same table, but takes about 70 ms of CPU to load, against 9 ms for the table alone.

/** Latin letters and common punctuation, which fill one cell each. Most text needs no segmenter, which is slow to make. */
const NARROW = /^[ -~\u00a0-ɏ–-…−]*$/;
const EMOJI = /\p{Emoji_Presentation}|\uFE0F/u;
const INVISIBLE = /^[\p{M}\p{Default_Ignorable_Code_Point}]+$/u;

let segmenter: Intl.Segmenter | undefined;

/** The characters of a text as a reader counts them: a letter keeps its accents, and an emoji its parts. */
export function graphemes(text: string): string[] {
  if (NARROW.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function graphemeWidth(grapheme: string): number {
  if (INVISIBLE.test(grapheme)) return 0;
  return EMOJI.test(grapheme) ? 2 : eastAsianWidth(grapheme.codePointAt(0) as number);
}

/** How many cells of a terminal a text fills. */
export function widthOf(text: string): number {
  if (NARROW.test(text)) return text.length;
  return graphemes(text).reduce((width, grapheme) => width + graphemeWidth(grapheme), 0);
}
