import { ClustercertError, type Column, quote, quoteList } from '@clustercert/core';
import { methodOption } from '@clustercert/core/internal';

/** Gower's options: lists of `COLUMN` or `COLUMN:DETAIL:DETAIL…`. */
export type GowerOptions = Readonly<
  Record<'nominal' | 'ordinal' | 'asymmetric' | 'weights', readonly string[] | undefined>
>;

/** What the options say of one column. */
export interface Role {
  readonly kind: 'interval' | 'nominal' | 'ordinal' | 'asymmetric';
  /** An ordinal column's levels from lowest to highest, or the one that marks an asymmetric column's presence. */
  readonly levels: readonly string[];
  readonly weight: number;
}

/** An error in one of Gower's options. The `complaint` goes on from the option's name. */
export function invalidOption(option: keyof GowerOptions, complaint: string): ClustercertError {
  return new ClustercertError('invalid-option', `Option ${option} of gower ${complaint}`);
}

/** An option's items by column. A column's name may itself hold a colon, so the longest that fits is taken. */
function readItems(
  options: GowerOptions,
  option: keyof GowerOptions,
  names: string[],
): Map<string, string[]> {
  const items = new Map<string, string[]>();
  for (const item of options[option] ?? []) {
    const [name] = names
      .filter((one) => `${item}:`.startsWith(`${one}:`))
      .sort((a, b) => b.length - a.length);
    if (name === undefined) {
      throw new ClustercertError(
        'unknown-column',
        `Option ${option} of gower names ${quote(item.split(':')[0])}, which is no feature. Choose from ${quoteList(names, 10)}.`,
      );
    }
    if (items.has(name)) throw invalidOption(option, `names ${quote(name)} twice. Give it once.`);
    items.set(name, item.slice(name.length).split(':').slice(1));
  }
  return items;
}

function readWeight(name: string, details: string[] = ['1']): number {
  const text = details.join(':');
  const weight = text.trim() === '' ? Number.NaN : Number(text);
  if (Number.isFinite(weight) && weight >= 0) return weight;
  throw invalidOption(
    'weights',
    `needs a number of 0 or more for ${quote(name)}, but has ${quote(text)}. Write it as ${methodOption('dissimilarity', 'gower', { weights: [`${name}:2`] })}.`,
  );
}

/** The role of each column. Unless the options say otherwise, numbers are intervals and text is nominal. */
export function readRoles(columns: readonly Column[], options: GowerOptions): Role[] {
  const names = columns.map(({ name }) => name);
  const weights = readItems(options, 'weights', names);
  const kinds = (['nominal', 'ordinal', 'asymmetric'] as const).map((kind) => ({
    kind,
    items: readItems(options, kind, names),
  }));
  const roles = columns.map(({ name, kind }): Role => {
    const weight = readWeight(name, weights.get(name));
    const [given, again] = kinds.filter(({ items }) => items.has(name));
    if (again)
      throw invalidOption(
        again.kind,
        `names ${quote(name)}, which is already ${given.kind}. Give each column one type.`,
      );
    if (!given) return { kind: kind === 'numeric' ? 'interval' : 'nominal', levels: [], weight };
    const levels = given.items.get(name) as string[];
    if (given.kind === 'nominal' && levels.length > 0) {
      throw invalidOption(
        'nominal',
        `takes no levels, but ${quote(name)} has ${quoteList(levels)}. Give the name alone.`,
      );
    }
    return { kind: given.kind, levels, weight };
  });
  // Only ratios of weights matter, and with none above 1 their sum cannot overflow.
  const heaviest = roles.reduce((most, { weight }) => Math.max(most, weight), 0);
  if (heaviest === 0) throw invalidOption('weights', 'gives every column a weight of 0. Raise at least one.');
  return roles.map((role) => ({ ...role, weight: role.weight / heaviest }));
}
