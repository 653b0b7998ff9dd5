import { counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { isFraction, isWhole, looksNumeric } from '../numbers/parse.js';
import { areRatings } from '../numbers/ratings.js';
import type { Reading } from '../reading.js';
import { sheetError } from './categories.js';
import { TextCells } from './cells.js';
import type { Gathered } from './gather.js';
import { NESTED, textForm } from './kinds.js';
import { isPadded, namesId, namesRowNames, requireDistinct, suggestsId } from './names.js';
import { isUnclaimed, isWanted } from './roles.js';

/** With fewer rows than this, a column of categories may well have no repeats. */
const FEW_ROWS = 4;

/** The columns that hold R's row names or pandas' index. They are never features unless they are named. */
export function rowNameColumns({ header, cells, roles }: Gathered): number[] {
  return [...(header ?? []).keys()].filter((at) => {
    const name = header?.[at] as string;
    if (!namesRowNames(name) || (name === '' && at > 0) || !isUnclaimed(roles, at)) return false;
    const { levels } = cells[at] as TextCells;
    const measurements =
      levels.every((level) => level === '' || looksNumeric(level)) && !levels.every(isWhole);
    return !measurements;
  });
}

function guessIdColumn(gathered: Gathered, reading: Reading): number | undefined {
  const { size, names, cells, roles } = gathered;
  const free = [...names.keys()].filter(
    (at) => cells[at] instanceof TextCells && isUnclaimed(roles, at) && !gathered.converted.has(at),
  );
  const levels = (at: number): string[] => (cells[at] as TextCells).levels;
  const distinct = free.filter((at) => levels(at).length === size && !levels(at).includes(''));
  const rowNames = rowNameColumns(gathered).filter((at) => distinct.includes(at));
  const named =
    free.find((at) => namesId(names[at])) ??
    rowNames.find((at) => !levels(at).every(isWhole)) ??
    distinct.find((at) => suggestsId(names[at]) && levels(at).every((level) => !isFraction(level)));
  if (named !== undefined || (size === 1 && gathered.header)) return named ?? rowNames[0];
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
  if (texts.length === 0) return rowNames[0];
  if (size > 1 && size < FEW_ROWS && isWanted(roles, texts[0])) {
    reading.warn(
      `column ${quote(names[texts[0]])} was taken for the ids because none of its ${counted(size, 'value')} repeats. If it is a feature, give ${option('id', false)}.`,
    );
  }
  return texts[0];
}

/** The column of ids, given or guessed. */
export function findIdColumn(gathered: Gathered, reading: Reading): number | undefined {
  if (reading.options.id !== undefined) return gathered.roles.id;
  const at = gathered.roles.id ?? guessIdColumn(gathered, reading);
  if (at === undefined || gathered.reshaped) return at;
  const unnamed = gathered.header?.[at] === '';
  reading.decide(
    unnamed ? 'ids from the unnamed first column' : `ids from column ${quote(gathered.names[at])}`,
  );
  return at;
}

/** A column's exact text as ids. Only a blank is missing here: NA may be Namibia. */
export function toIds(name: string, cells: TextCells, reading: Reading, reshaped = false): string[] {
  const repair = `Fix column ${quote(name)}, choose another with ${option('id')}, or give ${option('id', false)} and name it in ${option('exclude')}.`;
  const blank = cells.levels.indexOf('');
  if (blank >= 0) throw reading.error('invalid-data', `the id is blank. ${repair}`, cells.lines[blank]);
  const failed = sheetError(name, cells, reading);
  if (failed) throw failed;
  if (cells.levels.length < cells.codes.length) {
    const long = `If the table is long, with a row for each id and variable, name its columns of variables and values in ${option('pivot')}.`;
    requireDistinct(cells.texts(), reshaped ? 'Rename them in the header.' : `${repair} ${long}`, reading);
  }
  return cells.levels;
}
