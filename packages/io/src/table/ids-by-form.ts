import { counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { isFraction, looksNumeric } from '../numbers/parse.js';
import { areRatings } from '../numbers/ratings.js';
import type { Reading } from '../reading.js';
import type { TextCells } from './cells.js';
import { NESTED, textForm } from './forms.js';
import type { Gathered } from './gather.js';
import { isPadded } from './names.js';
import { isWanted } from './roles.js';

/** With fewer rows than this, a column of categories may well have no repeats. */
const FEW_ROWS = 4;

/** The first of some columns with no repeats whose cells look like ids, though its name does not say so. */
export function idsByForm(
  gathered: Gathered,
  distinct: readonly number[],
  reading: Reading,
): number | undefined {
  const { size, names, cells, roles } = gathered;
  const levels = (at: number): string[] => (cells[at] as TextCells).levels;
  const texts = distinct.filter((at) => {
    const others =
      roles.chosen !== undefined || names.some((_, other) => other !== at && isWanted(roles, other));
    // With so few rows, a column that is not read as a feature passes for ids only if it stands first.
    if (!others || (at > 0 && (size === 1 || (size < FEW_ROWS && !isWanted(roles, at))))) return false;
    if (levels(at).some(isPadded) && levels(at).every((level) => !isFraction(level))) return true;
    const first = levels(at).slice(0, 20);
    if (areRatings(first) || first.some((level) => NESTED.test(level))) return false;
    const form = textForm(levels(at));
    const numbers = levels(at).filter((level) => looksNumeric(level) || reading.missing.has(level)).length;
    return numbers * 2 < size && (form === 'words' || (form === 'prose' && at === 0));
  });
  if (texts.length === 0) return undefined;
  if (size > 1 && size < FEW_ROWS && isWanted(roles, texts[0])) {
    reading.warn(
      `column ${quote(names[texts[0]])} was taken for the ids because none of its ${counted(size, 'value')} repeats. If it is a feature, give ${option('id', false)}.`,
    );
  }
  return texts[0];
}
