import { quote, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { looksNumeric } from '../numbers/parse.js';
import type { TextColumn } from '../options.js';
import type { Reading } from '../reading.js';
import { areKeys, namesId, namesRowNames, suggestsId } from '../table/names.js';
import type { Records } from '../table/records.js';
import { fold, plainForm } from '../table/spelling.js';
import { makeName } from './join.js';
import { namesLabels } from './list.js';

/** The column that holds the data's ids, or that is meant to. Undefined if the rows go by position. */
export function findIds(
  { names, header, facts, sample: body }: Records,
  labels: number | undefined,
  known: ReadonlySet<string>,
  numbered: boolean,
): number | undefined {
  const free = [...names.keys()].filter((at) => at !== labels);
  const name = (at: number): string | undefined => header?.[at];
  const cells = (at: number): string[] => body.map((row) => row.text(at));
  const isKnown = (cell: string): boolean => known.has(cell) || (!numbered && known.has(makeName(cell)));
  const matches = (at: number): number => new Set(cells(at).filter(isKnown)).size;
  const named =
    free.find((at) => facts[at]?.role === 'id' && (!numbered || name(at) !== '')) ??
    free.find((at) => namesId(name(at) ?? ''));
  if (named !== undefined) return named;
  const isIndex = (at: number): boolean => namesRowNames(name(at) ?? '-');
  // Among ids that only count the rows, any column of whole numbers would match.
  const credible = free.filter((at) => !numbered || at === 0 || suggestsId(name(at) ?? ''));
  const matching = credible.filter((at) => matches(at) === body.length);
  if (matching.length > 0) return matching.find((at) => !isIndex(at)) ?? matching[0];
  const counts = (at: number, from: number): boolean =>
    cells(at).every((cell, row) => cell === String(from + row));
  const meant = credible.filter((at) => {
    if (isIndex(at)) return !counts(at, 0) && !counts(at, 1);
    const distinct = new Set(cells(at)).size === body.length;
    const texts = new Set(cells(at).filter((cell) => !looksNumeric(cell))).size;
    return (
      suggestsId(name(at) ?? '') ||
      (distinct && matches(at) * 2 > Math.min(body.length, known.size)) ||
      (at === 0 && ((names.length === 2 && labels === undefined) || (distinct && texts > 0)))
    );
  });
  return meant.find((at) => !namesLabels(name(at) ?? ''));
}

/** A column of unique keys that the data has too: under the same name, or else with the same values. */
export function findSharedKey(
  { names, header, sample }: Records,
  candidates: readonly number[],
  keys: readonly TextColumn[],
): { readonly at: number; readonly key: TextColumn } | undefined {
  const cells = (at: number): string[] => sample.map((row) => row.text(at));
  const columns = candidates.filter((at) => !namesRowNames(header?.[at] ?? '-') && areKeys(cells(at)));
  const pairs = keys.flatMap((key) => {
    if (new Set(key.cells).size < key.cells.length) return [];
    const values = new Set(key.cells.map(plainForm));
    // Any two ways of numbering the rows have the same values.
    const telling = sample.length > 4 && key.cells.some((cell) => !(Number(cell) <= key.cells.length));
    return columns.flatMap((at) => {
      const share = cells(at).filter((cell) => values.has(plainForm(cell))).length / sample.length;
      const sameName = header !== undefined && fold(names[at]) === fold(key.name);
      return sameName || (telling && share === 1)
        ? [{ at, key, merit: share + (sameName ? 0.5 : 0) + (telling ? 0.1 : 0) }]
        : [];
    });
  });
  return pairs.sort((a, b) => b.merit - a.merit)[0];
}

export function findLabels(
  { names, header, facts }: Records,
  ids: number | undefined,
  reading: Reading,
): number {
  const rest = [...names.keys()].filter(
    (at) => at !== ids && !(header && namesRowNames(header[at]) && at === 0),
  );
  const likely =
    rest.length > 1
      ? rest.filter(
          (at) => facts[at]?.role === 'class' || (namesLabels(header?.[at] ?? '') && names[at] !== 'x'),
        )
      : rest;
  if (likely.length !== 1) {
    throw reading.error(
      'ambiguous-input',
      `it is not clear which of the columns ${quoteList(names, 8)} holds the labels. Name it with ${option('column')}.`,
    );
  }
  if (rest.length > 1) reading.decide(`labels from column ${quote(names[likely[0]])}`);
  return likely[0];
}
