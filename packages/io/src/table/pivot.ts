import { counted, quote, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Growing } from '../numbers/growing.js';
import { Notation } from '../numbers/notation.js';
import type { Reading } from '../reading.js';
import { detach, type Row } from '../rows/row.js';
import { textBudget } from './budget.js';
import { TextCells } from './cells.js';
import { blankColumn, heldRows, needsText, requireRoom, textToHold } from './held.js';
import { ColumnLookup } from './lookup.js';
import { namesId, namesRowNames, suggestsId } from './names.js';
import { isMostlyNumbers, type Records } from './records.js';
import { findRoles, isReserved, isWanted } from './roles.js';
import { mergeSpellings } from './spelling.js';

/** A column beside the three that a long table needs. It may hold a fact about each individual, such as a label. */
class Companion {
  readonly texts: string[] = [];
  /** The first row that contradicts an earlier one of its individual. */
  conflict: { readonly line: number; readonly individual: number; readonly cell: string } | undefined;
  readonly at: number;

  constructor(at: number) {
    this.at = at;
  }

  add(row: Row, individual: number): void {
    if (this.conflict) return;
    const [cell, earlier] = [row.text(this.at), this.texts[individual]];
    if (!earlier) this.texts[individual] = detach(cell);
    else if (cell !== '' && cell !== earlier) this.conflict = { line: row.line, individual, cell };
  }
}

function findIdColumn({ names, header }: Records, others: readonly number[], reading: Reading): number {
  const free = others.filter((at) => !namesRowNames(header?.[at] ?? '-'));
  const { labels, truth, counts, weights, exclude = [] } = reading.options;
  const unnamed = free.filter((at) => ![labels, truth, counts, weights, ...exclude].includes(names[at]));
  const likely =
    unnamed.length === 1 ? unnamed : unnamed.filter((at) => namesId(names[at]) || suggestsId(names[at]));
  if (likely.length === 1 && reading.options.id === undefined) return likely[0];
  throw reading.error(
    'ambiguous-input',
    `${option('pivot')} needs the column that says whose each row is. Name it with ${option('id')}. The other columns are ${
      quoteList(
        free.map((at) => names[at]),
        8,
      ) || 'none'
    }.`,
  );
}

/** The wide table of a long one: a row for each id and a column for each variable, in order of appearance. */
export async function pivoted(long: Records, reading: Reading): Promise<Records> {
  const { pivot = [], id, choices, columns: chosen = [] } = reading.options;
  const lookup = new ColumnLookup(long.names, reading);
  const [nameAt, valueAt] = pivot.map((name) => lookup.one(name, 'pivot'));
  const others = [...long.names.keys()].filter((at) => at !== nameAt && at !== valueAt);
  const idAt = typeof id === 'string' ? lookup.one(id, 'id') : findIdColumn(long, others, reading);
  if (new Set([idAt, nameAt, valueAt]).size < 3) {
    throw reading.error(
      'invalid-option',
      `${option('id')} and ${option('pivot')} must name three different columns.`,
    );
  }

  const numeric = isMostlyNumbers(long.sample, valueAt, reading);
  const { decimal, settled } = new Notation(
    long.sample,
    (at) => numeric && at === valueAt,
    long.delimiter,
    reading,
  );
  const spend = textBudget(reading);
  const [ids, variables] = [new TextCells(spend), new TextCells(spend)];
  const [numbers, lines, texts] = [new Growing(Float64Array), new Growing(Int32Array), [] as string[]];
  const companions = others.filter((at) => at !== idAt).map((at) => new Companion(at));
  const [isExact, exact] = [needsText(reading), [] as boolean[]];
  await long.visit({ decimal, rowBytes: 20 }, (row) => {
    const variable = variables.add(row.text(nameAt), row.line);
    const individual = ids.add(row.text(idAt), row.line);
    exact[variable] ??= isExact(row.text(nameAt));
    const text = textToHold(row, valueAt, exact[variable]);
    if (text) texts[numbers.length] = text;
    numbers.push(row.numbers[valueAt]);
    lines.push(row.line);
    for (const companion of companions) companion.add(row, individual);
  });
  if (variables.levels.includes('')) {
    throw reading.error(
      'invalid-data',
      `column ${quote(long.names[nameAt])} is blank, so the value belongs to no variable. Fill it in, or remove the row.`,
      variables.lineOf(''),
    );
  }

  const named = {
    kind: 'categorical',
    name: long.names[nameAt],
    levels: variables.levels,
    codes: variables.codes.trimmed(),
  } as const;
  const { levels, codes } = mergeSpellings(named, reading, choices && chosen);
  // New rows may have no value at all for one of the original variables.
  const present = new Set([...levels, ...long.names]);
  const spread = [...levels, ...(choices ? chosen.filter((name) => !present.has(name)) : [])];
  const size = ids.levels.length;
  requireRoom(size, spread.length, reading);
  const wide = spread.map(() => blankColumn(size));
  const [individuals, values, places] = [ids.codes.trimmed(), numbers.trimmed(), lines.trimmed()];
  const seen = new Int32Array(size * levels.length);
  for (let at = 0; at < values.length; at++) {
    const [individual, variable] = [individuals[at], codes[at]];
    const earlier = seen[variable * size + individual];
    if (earlier > 0) {
      throw reading.error(
        'invalid-data',
        `${quote(ids.levels[individual])} has a second value for ${quote(levels[variable])}, after the one at ${reading.unit} ${earlier}. Keep one row for each pair, or add them up first.`,
        places[at],
      );
    }
    seen[variable * size + individual] = places[at];
    wide[variable].numbers[individual] = values[at];
    if (texts[at]) wide[variable].texts[individual] = texts[at];
  }

  const names = [long.names[idAt], ...spread, ...companions.map(({ at }) => long.names[at])];
  const first = 1 + spread.length;
  const describesRows = ({ conflict, texts }: Companion): boolean =>
    conflict !== undefined || new Set(texts).size === 1;
  const facts = [
    { role: 'id' } as const,
    ...spread.map(() => ({})),
    ...companions.map((one) => ({
      ...long.facts[one.at],
      ...(describesRows(one) && { role: 'annotation' as const }),
    })),
  ];
  const roles = findRoles(names, facts, reading);
  const unused: string[] = [];
  for (const [index, companion] of companions.entries()) {
    const [at, { conflict }] = [first + index, companion];
    const used = isWanted(roles, at) || isReserved(roles, at) || roles.kept.has(at);
    if (!used && describesRows(companion) && !roles.excluded.has(at)) unused.push(names[at]);
    if (!used || !conflict) continue;
    throw reading.error(
      'invalid-data',
      `${quote(ids.levels[conflict.individual])} has both ${quote(companion.texts[conflict.individual])} and ${quote(conflict.cell)} in column ${quote(names[at])}. Give each id one value there.`,
      conflict.line,
    );
  }
  reading.decide(
    `pivoted to a row for each ${quote(names[0])} and ${counted(levels.length, 'column')} from ${quote(named.name)}`,
  );
  if (unused.length > 0) reading.decide(`${quoteList(unused)} left out, as not describing the individuals`);
  const ofText = (cells: string[]) => ({ ...blankColumn(size), texts: cells });
  const columns = [ofText(ids.levels), ...wide, ...companions.map((companion) => ofText(companion.texts))];
  return {
    names,
    header: names,
    facts,
    typed: long.typed,
    reshaped: true,
    delimiter: long.delimiter,
    decimal: settled ? decimal : undefined,
    ...heldRows(columns, size, (index) => ids.lines[index], reading),
  };
}
