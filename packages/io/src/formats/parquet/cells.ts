import { fromLong } from '../binary-numbers.js';
import { ensure } from '../damage.js';
import type { Cell } from '../typed-rows.js';

/** The values of a row, without the arrays that hyparquet makes for each level of the schema. */
export function flatten(row: unknown): unknown[] {
  if (!Array.isArray(row)) return row === null ? [] : [row];
  let values: unknown[] = row;
  while (values.length === 1 && Array.isArray(values[0])) values = values[0];
  return values.some(Array.isArray) ? values.flat(Number.POSITIVE_INFINITY) : values;
}

export function toCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (typeof value === 'bigint') return fromLong(value);
  if (value === null) return Number.NaN;
  if (Array.isArray(value)) return toCell(flatten(value)[0] ?? null);
  if (value instanceof Date) return (value.toJSON() ?? '').replace(/(?:T00:00:00)?\.000Z$|Z$/, '');
  if (value instanceof Uint8Array)
    return Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('');
  ensure(value !== undefined, 'a value is absent');
  return JSON.stringify(value);
}

/** A list as JSON, which is how a CSV file would hold it. */
export function toListText(row: unknown): string {
  const values = flatten(row);
  return values.length === 0 ? '' : JSON.stringify(values.map(toCell));
}
