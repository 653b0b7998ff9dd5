import { quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { isFraction, isWhole, looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import { sheetError } from './categories.js';
import { TextCells } from './cells.js';
import type { Gathered } from './gather.js';
import { namesId, namesRowNames, requireDistinct, suggestsId } from './names.js';
import { isUnclaimed } from './roles.js';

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

async function guessIdColumn(gathered: Gathered, reading: Reading): Promise<number | undefined> {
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
  if (distinct.length === 0) return undefined;
  return (await import('./ids-by-form.js')).idsByForm(gathered, distinct, reading) ?? rowNames[0];
}

/** The column of ids, given or guessed. */
export async function findIdColumn(gathered: Gathered, reading: Reading): Promise<number | undefined> {
  if (reading.options.id !== undefined) return gathered.roles.id;
  const at = gathered.roles.id ?? (await guessIdColumn(gathered, reading));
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
