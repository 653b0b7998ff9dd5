import { LIMITS } from '../limits.js';
import { Notation } from '../numbers/notation.js';
import type { Decimal } from '../numbers/parse.js';
import type { ColumnChoice, Dataset } from '../options.js';
import type { Reading } from '../reading.js';
import type { HeldRow } from '../rows/row.js';
import { textBudget } from './budget.js';
import { NumberCells, TextCells } from './cells.js';
import type { Extras } from './extras.js';
import type { Typed } from './kinds.js';
import { isPadded, namesId, namesRowNames, suggestsId } from './names.js';
import { isMostlyNumbers, type Records } from './records.js';
import { findRoles, isUnclaimed, isWanted, type Roles } from './roles.js';
import { namesTotals, totalsRow } from './totals.js';

/** A table's cells by column, before their kinds and the ids are settled. */
export interface Gathered extends Omit<Records, 'sample' | 'visit'> {
  readonly size: number;
  readonly roles: Roles;
  readonly notation: Notation;
  /** Undefined for a column that nothing needs. */
  readonly cells: readonly (NumberCells | TextCells | undefined)[];
  /** The columns whose text became numbers, or could not. */
  readonly converted: ReadonlyMap<number, Typed>;
  /** How the original rows were read, by column name. */
  readonly choices: ReadonlyMap<string, ColumnChoice>;
  readonly extras: Pick<Dataset, 'counts' | 'weights' | 'kept' | 'keys'>;
  readonly lastLine: number;
}

/** Whether the file lists a column's categories, so that NA may be one of them. */
export function declaresLevels({ typed, facts }: Pick<Records, 'typed' | 'facts'>, at: number): boolean {
  return typed && facts[at]?.kind === 'categorical';
}

/** A little more than the number of rows, judged by the file's size and the length of the first. */
function expectedRows(body: readonly HeldRow[], { size = 0, context }: Reading): number {
  const characters = body.reduce((sum, row) => sum + row.cells.join().length + 1, 1);
  const affordable = Math.floor((context.maxMemory * 1e9) / (8 * (body[0]?.width ?? 1)));
  return Math.min(LIMITS.rows, affordable, Math.ceil((1.05 * size * body.length) / characters));
}

async function fill(
  cells: Gathered['cells'],
  records: Records,
  decimal: Decimal,
  extras: Extras | undefined,
  reading: Reading,
): Promise<{ size: number; lastLine: number }> {
  const numberColumns = [...cells.keys()].filter((at) => cells[at] instanceof NumberCells);
  const textColumns = [...cells.keys()].filter((at) => cells[at] instanceof TextCells);
  const numbers = numberColumns.map((at) => cells[at] as NumberCells);
  const texts = textColumns.map((at) => cells[at] as TextCells);
  const rowBytes = 8 * numbers.length + 4 * texts.length;
  let lastLine = 0;
  const size = await records.visit({ decimal, rowBytes }, (row) => {
    const { numbers: plain, line } = row;
    lastLine = line;
    extras?.add(row);
    for (let at = 0; at < texts.length; at++) texts[at].add(row.text(textColumns[at]), line);
    for (let at = 0; at < numbers.length; at++) {
      const number = plain[numberColumns[at]];
      if (!Number.isNaN(number)) {
        numbers[at].values.push(number);
        continue;
      }
      numbers[at].addText(row.text(numberColumns[at]), line);
      if (reading.lenient || !numbers[at].problem) continue;
      throw namesTotals(row.text(0)) ? totalsRow(line, reading) : numbers[at].problem;
    }
  });
  return { size, lastLine };
}

/** A digit at the start, or after what could be a sign or a currency. */
const LIKE_AMOUNT = /^(?:[^a-zA-Z]{0,4}|[A-Z]{3} ?|[a-zA-Z]{1,3}[^a-zA-Z\d_-]{1,2})[\d０-９]/;

/** The columns of text that may be numbers in disguise: amounts with a unit, or answers on a scale. */
async function convert(
  gathered: Gathered,
  likeIds: (at: number) => boolean,
  reading: Reading,
): Promise<Gathered> {
  const { cells, roles, choices } = gathered;
  const ranks = reading.options.ordered?.length || choices.size > 0;
  const candidates = [...cells.keys()].filter((at) => {
    const column = cells[at];
    if (!(column instanceof TextCells) || !isWanted(roles, at) || roles.categorical.has(at) || likeIds(at))
      return false;
    return ranks || LIKE_AMOUNT.test(column.levels.find((level) => !reading.missing.has(level)) ?? '');
  });
  if (candidates.length === 0 && !ranks) return gathered;
  return {
    ...gathered,
    converted: (await import('./convert.js')).convertColumns(gathered, candidates, reading),
  };
}

/** Reads a table in one pass. Unless the reading is lenient, it stops at the first cell that should be a number. */
export async function gather(records: Records, reading: Reading): Promise<Gathered> {
  const { names, header, facts, sample } = records;
  const { id, keep, keys, counts, weights, ordered = [] } = reading.options;
  const roles = findRoles(names, facts, reading);
  const choices = new Map(reading.options.choices?.map((choice) => [choice.column, choice]));
  const mayBeIds = (at: number): boolean =>
    id === undefined && roles.id === undefined && isUnclaimed(roles, at);
  const namedForIds = (at: number): boolean =>
    header !== undefined &&
    (namesRowNames(header[at]) || (mayBeIds(at) && (namesId(names[at]) || suggestsId(names[at]))));
  const answers = new Set([...ordered, ...[...choices.values()].map(({ ranks = [] }) => ranks)].flat());
  const numbers = names.map((_, at) => {
    // A scale such as 0, 1, 2, 3+ is text, however many of its answers are numbers.
    if (
      answers.size > 0 &&
      sample.every((row) => answers.has(row.text(at)) || reading.missing.has(row.text(at)))
    )
      return false;
    const kind = facts[at]?.kind;
    return kind === 'numeric' || (kind !== 'categorical' && isMostlyNumbers(sample, at, reading));
  });
  const measured = (at: number): boolean =>
    (numbers[at] || roles.numeric.has(at)) &&
    ((isWanted(roles, at) && !roles.categorical.has(at)) || at === roles.counts || at === roles.weights);
  const notation = new Notation(sample, measured, records.delimiter, reading, records.decimal);

  const spend = textBudget(reading);
  const expected = expectedRows(sample, reading);
  const cells = names.map((name, at) => {
    const padded = numbers[at] && mayBeIds(at) && sample.some((row) => isPadded(row.text(at)));
    const named = at === roles.id || at === roles.labels || at === roles.truth;
    const exact = named || namedForIds(at) || padded || roles.categorical.has(at);
    const needed = reading.lenient || isWanted(roles, at);
    if (needed && numbers[at] && !exact)
      return new NumberCells(roles.respelled.get(at) ?? name, notation, reading, expected);
    const distinct = (): boolean => new Set(sample.map((row) => row.text(at))).size === sample.length;
    const kept = needed || exact || (mayBeIds(at) && !numbers[at] && distinct());
    return kept ? new TextCells(spend, expected) : undefined;
  });
  const extras =
    keep?.length || keys || (counts ?? weights) !== undefined
      ? (await import('./extras.js')).collectExtras(records, { roles, notation, cells }, spend, reading)
      : undefined;
  const { size, lastLine } = await fill(cells, records, notation.decimal, extras, reading);
  const filled = { size, lastLine, cells, converted: new Map(), extras: extras?.finish() ?? {} };
  return convert({ ...records, ...filled, roles, notation, choices }, namedForIds, reading);
}
