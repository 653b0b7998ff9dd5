import { quote } from '@clustercert/core';
import type { ColumnDescription, ReadOptions } from '@clustercert/io';

/** What a column can be used for, as the form words it. */
export const ROLES = {
  feature: 'Feature',
  category: 'As categories',
  labels: 'Given cluster',
  truth: 'True group',
  id: 'Id',
  excluded: 'Leave out',
  counts: 'Counts',
  weights: 'Sampling weights',
  variables: 'Variable names',
  values: 'Values',
} as const;

export type Role = keyof typeof ROLES;

const SHARED: readonly Role[] = ['feature', 'category', 'excluded'];

/** A table's columns as the reader found them, and the roles that the user gave by name. */
export interface Columns {
  found: readonly ColumnDescription[];
  /** These outlast a new reading of the file. */
  readonly given: Map<string, Role>;
}

export function roleOf({ given }: Columns, { name, role }: ColumnDescription): Role {
  return given.get(name) ?? role;
}

export function columnWith(columns: Columns, role: Role): ColumnDescription | undefined {
  return columns.found.find((column) => roleOf(columns, column) === role);
}

/** Takes a role from the column that has it, which is then left out. */
export function vacateRole(columns: Columns, role: Role): void {
  const holder = columnWith(columns, role);
  if (holder) columns.given.set(holder.name, 'excluded');
}

/** Most roles can be held by only one column. */
export function assignRole(columns: Columns, name: string, role: Role): void {
  if (!SHARED.includes(role)) vacateRole(columns, role);
  columns.given.set(name, role);
}

/**
 * The command line refuses a column of numbers with stray text. The form leaves it out so that the run can go on,
 * and must then say so beside the result.
 */
export function leftOutWarnings({ found, given }: Columns): string[] {
  return found
    .filter(({ name, kind, problem }) => kind === 'mixed' && problem && !given.has(name))
    .map(({ name, problem }) => `Column ${quote(name)} was left out. ${problem}`);
}

/** The reader's options for these roles. `listed` holds the features that the user typed, if any. */
export function roleOptions(columns: Columns, listed: readonly string[] | undefined): ReadOptions {
  const names = (test: (role: Role, column: ColumnDescription) => boolean): string[] | undefined => {
    const matching = columns.found.filter((column) => test(roleOf(columns, column), column));
    return matching.length > 0 ? matching.map(({ name }) => name) : undefined;
  };
  const holder = (role: Role): string | undefined => columnWith(columns, role)?.name;
  // A column that the reader would leave out becomes a feature only by being named. The other features go
  // under a pattern, because naming a column tells the diagnostics that it is a feature on purpose.
  const added = names((role, found) => ['feature', 'category'].includes(role) && found.role !== 'feature');
  const others = columns.found.some(({ name }) => name === '*') ? names((role) => role === 'feature') : ['*'];
  const pivot = [holder('variables'), holder('values')].filter((name) => name !== undefined);
  const [id, guessedId] = [holder('id'), columns.found.find(({ role }) => role === 'id')?.name];
  const guessStands = id === guessedId && (id === undefined || (!added && pivot.length === 0));
  return {
    id: guessStands ? undefined : (id ?? false),
    columns: added ? [...new Set([...(listed ?? others ?? []), ...added])] : listed,
    exclude: names((role, found) => role === 'excluded' && !!(added || found.problem || found.role !== role)),
    categorical: names((role) => role === 'category'),
    labels: holder('labels'),
    truth: holder('truth'),
    counts: holder('counts'),
    weights: holder('weights'),
    pivot: pivot.length > 0 ? pivot : undefined,
  };
}
