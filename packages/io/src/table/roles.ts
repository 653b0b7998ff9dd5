import { ClustercertError, quote } from '@clustercert/core';
import type { Reading } from '../reading.js';
import type { ColumnFacts } from '../rows/grid.js';
import { findColumn } from './names.js';

/** The columns that the user named, by position. */
export interface Roles {
  readonly id?: number;
  readonly labels?: number;
  readonly truth?: number;
  /** The chosen features, in the user's order. */
  readonly chosen?: ReadonlySet<number>;
  readonly excluded: ReadonlySet<number>;
  readonly categorical: ReadonlySet<number>;
  readonly numeric: ReadonlySet<number>;
  readonly auxiliary: ReadonlySet<number>;
}

export function findRoles(names: readonly string[], facts: readonly ColumnFacts[], reading: Reading): Roles {
  const { options } = reading;
  const positions = new Map<string, number>();
  for (const [at, name] of names.entries()) positions.set(name, positions.has(name) ? -1 : at);
  const find = (name: string, flag: string): number => {
    const at = positions.get(name) ?? -1;
    return at >= 0 ? at : findColumn(names, name, flag, reading);
  };
  const one = (name: string | false | undefined, flag: string): number | undefined =>
    typeof name === 'string' ? find(name, flag) : undefined;
  const all = (list: readonly string[] = [], flag = ''): Set<number> =>
    new Set(list.map((name) => find(name, flag)));
  const exclude = new Set(options.exclude);
  for (const name of exclude) if (!positions.has(name)) findColumn(names, name, '--exclude', reading);
  const chosen = options.columns && all(options.columns);
  const declaredId = facts.findIndex(({ role }) => role === 'id');
  const asked = all(options.numeric);
  const roles = {
    id: options.id === undefined && declaredId >= 0 ? declaredId : one(options.id, '--id'),
    labels: one(options.labels, '--labels'),
    truth: one(options.truth, '--truth'),
    // A saved model also asks for columns in this way, so the message names no flag.
    chosen,
    excluded: new Set(
      [...names.keys()].filter((at) => exclude.has(names[at]) || (facts[at]?.role && !chosen?.has(at))),
    ),
    categorical: all(options.categorical, '--categorical'),
    numeric: asked,
    auxiliary: all(options.auxiliary),
  };
  for (const [at, { kind }] of facts.entries())
    if (kind === 'categorical' && !asked.has(at)) roles.categorical.add(at);
  const both = [...roles.numeric].find((at) => roles.categorical.has(at));
  if (both === undefined) return roles;
  throw new ClustercertError(
    'invalid-option',
    `Column ${quote(names[both])} cannot be both numeric and categorical. Choose one.`,
  );
}

/** Whether a column holds the ids, the labels or the true groups. */
export function isReserved(roles: Roles, column: number): boolean {
  return column === roles.id || column === roles.labels || column === roles.truth;
}

/** Whether a column goes into the table, unless it turns out to hold the ids. */
export function isWanted(roles: Roles, column: number): boolean {
  if (roles.auxiliary.has(column)) return true;
  return !isReserved(roles, column) && !roles.excluded.has(column) && (roles.chosen?.has(column) ?? true);
}

/** Whether a column is free to be taken for the ids. */
export function isUnclaimed(roles: Roles, column: number): boolean {
  const lists = [roles.chosen, roles.excluded, roles.categorical, roles.numeric, roles.auxiliary];
  return !isReserved(roles, column) && !lists.some((list) => list?.has(column));
}
