import { ClustercertError, quote } from '@clustercert/core';
import type { Reading } from '../reading.js';
import type { ColumnFacts } from '../rows/grid.js';
import { ColumnLookup } from './lookup.js';
import { namesId, namesRowNames } from './names.js';

/** The roles that one column each can have, none of which is a feature. */
export const SINGLE_ROLES = ['id', 'labels', 'truth', 'counts', 'weights'] as const;

/** The columns that the user named or the file declares, by position. */
export interface Roles extends Readonly<Partial<Record<(typeof SINGLE_ROLES)[number], number>>> {
  /** The chosen features, in the user's order. */
  readonly chosen?: ReadonlySet<number>;
  readonly excluded: ReadonlySet<number>;
  /** Columns that the file sets apart from the features, and that the user did not choose. */
  readonly annotations: ReadonlySet<number>;
  readonly categorical: ReadonlySet<number>;
  readonly numeric: ReadonlySet<number>;
  readonly auxiliary: ReadonlySet<number>;
  readonly kept: ReadonlySet<number>;
  /** The names under which features were asked for, where the header spells them otherwise. */
  readonly respelled: ReadonlyMap<number, string>;
}

export function findRoles(names: readonly string[], facts: readonly ColumnFacts[], reading: Reading): Roles {
  const { options } = reading;
  const lookup = new ColumnLookup(names, reading);
  const all = (list: readonly string[] = [], asker?: string, skips?: (at: number) => boolean): Set<number> =>
    new Set(list.flatMap((item) => lookup.many(item, asker, skips)));
  const holdsIds = (at: number): boolean =>
    options.id === undefined && (namesId(names[at]) || namesRowNames(names[at]));
  // A saved model also asks for columns in this way, so the message names no option.
  const chosen =
    options.columns && all(options.columns, undefined, (at) => holdsIds(at) || facts[at]?.role !== undefined);
  const auxiliary = new Set(options.auxiliary?.map((name) => lookup.one(name)));
  const respelled = new Map(lookup.respelled);

  const [id, labels, truth, counts, weights] = SINGLE_ROLES.map((role) => {
    const name = options[role];
    return typeof name === 'string' ? lookup.one(name, role) : undefined;
  });
  const declaredId = facts.findIndex(({ role }, at) => role === 'id' && at !== labels && at !== truth);
  // A name that repeats leaves out all its columns.
  const exclude = new Set(options.exclude);
  const exactly = [...names.keys()].filter((at) => exclude.has(names[at]));
  for (const at of exactly) exclude.delete(names[at]);
  const roles = {
    id: options.id === undefined && declaredId >= 0 ? declaredId : id,
    labels,
    truth,
    counts,
    weights,
    chosen,
    excluded: new Set([...exactly, ...all([...exclude], 'exclude')]),
    annotations: new Set([...facts.keys()].filter((at) => facts[at].role && !chosen?.has(at))),
    categorical: all(options.categorical, 'categorical', holdsIds),
    numeric: all(options.numeric, undefined, holdsIds),
    auxiliary,
    kept: all(options.keep, 'keep'),
    respelled,
  };
  const both = [...roles.numeric].find((at) => roles.categorical.has(at));
  if (both === undefined) return roles;
  throw new ClustercertError(
    'invalid-option',
    `Column ${quote(names[both])} cannot be both numeric and categorical. Choose one.`,
  );
}

/** Whether a column holds the ids, the labels, the true groups, the counts or the weights. */
export function isReserved(roles: Roles, column: number): boolean {
  const { id, labels, truth, counts, weights } = roles;
  return column === id || column === labels || column === truth || column === counts || column === weights;
}

/** Whether a column goes into the table, unless it turns out to hold the ids. */
export function isWanted(roles: Roles, column: number): boolean {
  if (roles.auxiliary.has(column)) return true;
  if (isReserved(roles, column) || roles.excluded.has(column) || roles.annotations.has(column)) return false;
  return roles.chosen?.has(column) ?? true;
}

/** Whether a column is free to be taken for the ids. */
export function isUnclaimed(roles: Roles, column: number): boolean {
  const lists = [roles.chosen, roles.excluded, roles.categorical, roles.numeric, roles.auxiliary];
  return !isReserved(roles, column) && !lists.some((list) => list?.has(column));
}
