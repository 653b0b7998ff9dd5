import { quoteList } from '@clustercert/core';

export function namesOf(columns: readonly { readonly name: string }[]): string[] {
  return columns.map(({ name }) => name);
}

/** `Column "a" holds` or `Columns "a", "b" hold`. */
export function columnsThat(names: readonly string[], singular: string, plural: string): string {
  return names.length === 1
    ? `Column ${quoteList(names)} ${singular}`
    : `Columns ${quoteList(names)} ${plural}`;
}

export function them(names: readonly unknown[]): string {
  return names.length === 1 ? 'it' : 'them';
}

/** A number to three significant digits, or to the nearest whole one. */
export function roughly(value: number): string {
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(3)));
}

/** Rounded down, so that 100% means all. */
export function percent(share: number): string {
  return `${Math.floor(share * 1000 + 1e-9) / 10}%`;
}
