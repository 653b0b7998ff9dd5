import type { OptionValue } from '@clustercert/core';
import type { ColumnDescription, FormatOptions, ReadOptions, TableDescription } from '@clustercert/io';

/** `category` is a feature that is read as categories, whatever it looks like. */
export type Role = ColumnDescription['role'] | 'category';

/** A column as the reader found it, with the role that the user has given it. */
export interface ColumnChoice extends ColumnDescription {
  chosen: Role;
}

/** A method and the options that were filled in. With no name, it is the command line's default. */
export interface MethodChoice {
  name?: string;
  options: Record<string, OptionValue | undefined>;
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** What the file holds, and overrides for what is guessed about it. */
export type Reading = Mutable<
  Pick<ReadOptions, 'input'> &
    Pick<
      FormatOptions,
      'layout' | 'encoding' | 'delimiter' | 'decimal' | 'header' | 'skipRows' | 'skipFooter' | 'sheet'
    >
>;

/** Every control's value. A control that is hidden keeps its value, and has no effect. */
export interface Form {
  reading: Reading;
  columns: ColumnChoice[];
  distance: MethodChoice;
  reduce: MethodChoice;
  partitioner: MethodChoice;
  scorer: MethodChoice;
  k?: number;
  scale?: boolean;
  missing?: 'skip' | 'level';
  noise?: string;
  tuning?: 'exponent' | 'targetRate' | 'stability' | 'labels';
  exponent?: number;
  targetRate?: number;
  ambiguousBelow?: number;
  sample?: number;
  seed?: number;
}

export function blankForm(): Form {
  return {
    reading: {},
    columns: [],
    distance: { options: {} },
    reduce: { options: {} },
    partitioner: { options: {} },
    scorer: { options: {} },
    k: 3,
    exponent: 2,
    targetRate: 0.1,
  };
}

export function holdsTable({ reading: { input = 'table' } }: Form): boolean {
  return input === 'table';
}

export function holdsPairs({ reading: { input } }: Form): boolean {
  return input === 'distances' || input === 'similarities';
}

/** A table's columns, in the roles that the reader guessed unless `roles` names others. */
export function withRoles({ columns }: TableDescription, roles: ReadonlyMap<string, Role>): ColumnChoice[] {
  return columns.map((column) => ({ ...column, chosen: roles.get(column.name) ?? column.role }));
}

export function columnWith(columns: readonly ColumnChoice[], role: Role): ColumnChoice | undefined {
  return columns.find(({ chosen }) => chosen === role);
}

/** Only one column can hold the ids, the labels or the true groups, so the last to do so is left out. */
export function assignRole(columns: readonly ColumnChoice[], column: ColumnChoice, role: Role): void {
  const holder = ['id', 'labels', 'truth'].includes(role) && columnWith(columns, role);
  if (holder) holder.chosen = 'excluded';
  column.chosen = role;
}
