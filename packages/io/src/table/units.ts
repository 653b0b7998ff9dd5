import { type CategoricalColumn, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Notation } from '../numbers/notation.js';
import { type Decimal, isFraction, looksNumeric, looseNumber, readsTwoWays } from '../numbers/parse.js';
import { isSameUnit, parseQuantity, type Quantity } from '../numbers/units.js';
import type { Reading } from '../reading.js';
import { HeldRow } from '../rows/row.js';
import type { Gathered } from './gather.js';
import type { Typed } from './kinds.js';
import { mapLevels } from './ranks.js';

/** Up to this many whole amounts, such as 6 months and 1 year, may be the names of categories. */
const FEW_AMOUNTS = 6;

const OTHERWISE = `or name the column in ${option('exclude')} or ${option('categorical')}.`;

/** A quantity for each level, or undefined for a bare number. Undefined if some level is neither. */
function parseAll(levels: readonly string[]): (Quantity | undefined)[] | undefined {
  const quantities: (Quantity | undefined)[] = [];
  for (const level of levels) {
    const quantity = parseQuantity(level);
    if (!quantity && !looksNumeric(level)) return undefined;
    quantities.push(quantity);
  }
  return quantities;
}

/** Whether the amounts were measured. Codes such as 101A or 5G, and time points such as 6h that head the rows, are names. */
function areMeasured(amounts: readonly Quantity[], size: number, first: boolean): boolean {
  if (amounts.some(({ number }) => isFraction(number))) return true;
  const known = amounts.every((amount) => amount.known);
  if (!amounts.every(({ joined }) => joined)) {
    return (
      known ||
      amounts.length > 10 ||
      (amounts.length * 2 > size && amounts.every(({ unit }) => /^\p{Ll}{2}/u.test(unit)))
    );
  }
  const timePoints =
    first && amounts.length === size && size <= 10 && /^(?:[hdy]|min|mo|wk)/.test(amounts[0].unit);
  return known && !timePoints;
}

/** A text that is no amount, in a column where nearly all of many are. */
function findStray(levels: readonly string[]): string | undefined {
  const some = levels.slice(0, 50);
  const amounts = some.filter((level) => parseQuantity(level)?.known).length;
  if (amounts <= FEW_AMOUNTS || amounts < 0.8 * some.length) return undefined;
  return levels.find((level) => !parseQuantity(level) && !looksNumeric(level));
}

/** Prices seldom have three decimals, so the mark in $1,365, or in 1.365 € beside 916 €, separates thousands. */
function moneyDecimal(amounts: readonly Quantity[]): Decimal | undefined {
  const grouped = amounts.find(({ number }) => readsTwoWays(number));
  if (!grouped) return undefined;
  const decimal = grouped.number.includes(',') ? '.' : ',';
  if (/^(?:US)?[$£¥₹]$/.test(grouped.unit)) return '.';
  return amounts.some(({ number }) => /^-?\d{3}$/.test(number)) ? decimal : undefined;
}

/** The column as numbers if it is written in one unit, a refusal if in several, and otherwise undefined. */
export function dropUnit(
  column: CategoricalColumn,
  lineOf: (level: string) => number,
  gathered: Gathered,
  at: number,
  reading: Reading,
): Typed | undefined {
  const { name, levels } = column;
  const refuse = (level: string, fault: string): Typed => ({
    kind: 'mixed',
    problem: reading.error('ambiguous-input', `column ${quote(name)} ${fault}`, lineOf(level)),
  });
  const parsed = parseAll(levels);
  const stray = parsed ? undefined : findStray(levels);
  if (stray !== undefined) {
    return refuse(
      stray,
      `has ${quote(stray)} among amounts. Fix that cell, mark it as missing with ${option('na')}, ${OTHERWISE}`,
    );
  }
  const amounts = parsed?.filter((quantity) => quantity !== undefined) ?? [];
  if (!parsed || amounts.length === 0) return undefined;
  const [first] = amounts;
  const { unit, money } = first;
  const asked = gathered.roles.numeric.has(at);
  const fine = amounts.some(({ number }) => isFraction(number));
  if (!asked && !areMeasured(amounts, gathered.size, at === 0)) return undefined;

  const textOf = (amount: Quantity): string => levels[parsed.indexOf(amount)];
  const other = amounts.find((amount) => !isSameUnit(amount.unit, unit));
  if (other) {
    const named = !money && !fine && levels.length <= FEW_AMOUNTS && levels.length * 2 <= gathered.size;
    if (!asked && (named || !amounts.some((amount) => amount.known))) return undefined;
    return refuse(
      textOf(other),
      `mixes units, as in ${quote(textOf(first))} and ${quote(textOf(other))}. Convert them to one, ${OTHERWISE}`,
    );
  }
  // Zero is the same in any unit.
  const bare = levels.find((level, code) => !parsed[code] && looseNumber(level) !== 0);
  if (bare !== undefined) {
    return refuse(
      bare,
      `has ${quote(bare)}, with no unit, beside ${quote(textOf(first))}. Write them alike, ${OTHERWISE}`,
    );
  }
  const earlier = gathered.choices.get(name)?.unit;
  if (reading.options.choices && !isSameUnit(earlier ?? '', unit)) {
    const before = earlier ? `were in ${quote(earlier)}` : 'had no unit';
    return refuse(
      textOf(first),
      `has ${quote(textOf(first))}, but the original rows ${before}. Write the new rows as those were.`,
    );
  }

  const rows = levels.map((level, code) => new HeldRow(lineOf(level), [parsed[code]?.number ?? '0']));
  const { notation: file, delimiter } = gathered;
  const likely = (money ? moneyDecimal(amounts) : undefined) ?? (file.settled ? file.decimal : undefined);
  const notation = new Notation(rows.slice(0, 1000), () => true, delimiter, reading, likely);
  const numbers = rows.map(({ cells: [cell], line }) => {
    // Among fractions, a lone 1,234 kg is as likely a slip of the decimal mark as a thousand times larger.
    if (fine && !money && notation.guessesThousands(cell) && likely === undefined)
      throw notation.twoWays(cell, line);
    const number = notation.read(cell, line, () => `column ${quote(name)}`);
    return notation.missingNumbers.includes(number) ? Number.NaN : number;
  });
  reading.decideFor(name, `${quote(unit)} dropped from the numbers`);
  return { kind: 'numeric', column: mapLevels(column, numbers), choice: { column: name, unit } };
}
