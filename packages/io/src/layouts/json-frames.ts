import { quote, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { LIMITS } from '../limits.js';
import { isWhole } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import { namedColumns } from '../table/names.js';
import { isRecord, type KeyOrder } from './json-items.js';

type Json = Record<string, unknown>;

/** A table that came as one object. Its rows are arrays under `names`, or else records or arrays as they stand. */
export interface JsonFrame {
  readonly names?: readonly string[];
  readonly rows: readonly unknown[];
}

/** The last two are those of orient="tight". */
const SPLIT_KEYS = ['columns', 'index', 'data', 'name', 'index_names', 'column_names'];

function cell(record: unknown, key: string): unknown {
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : null;
}

/** pandas' orient="split", of a DataFrame or a Series. */
function fromSplit({ columns, name, index, data }: Json, reading: Reading): JsonFrame {
  const names = Array.isArray(columns) ? columns.map(String) : [String(name ?? 0)];
  const rows = (data as unknown[]).map((row) => (Array.isArray(columns) && Array.isArray(row) ? row : [row]));
  if (!Array.isArray(index)) return { names, rows };
  if (index.length !== rows.length) {
    throw reading.error(
      'invalid-data',
      `the index has ${index.length} entries, but the data has ${rows.length}. Save the table again.`,
    );
  }
  return { names: ['', ...names], rows: rows.map((row, at) => [index[at], ...row]) };
}

/** pandas' orient="table". Its index stands first, under a blank name, as to_csv writes it. */
function fromSchema({ fields, primaryKey }: Json, data: readonly unknown[]): JsonFrame {
  const keys = (fields as unknown[]).map((field) => String(cell(field, 'name')));
  const index = Array.isArray(primaryKey) && primaryKey.length === 1 && String(primaryKey[0]) === keys[0];
  return {
    names: index ? ['', ...keys.slice(1)] : keys,
    rows: data.map((record) => keys.map((key) => cell(record, key))),
  };
}

/** Whether an object of objects has a column, rather than a row, under each key. Undefined if nothing shows it. */
function holdsColumns(
  frame: Json,
  outer: readonly string[],
  inner: readonly string[],
  reading: Reading,
): boolean | undefined {
  const mixed = (cells: unknown[]): boolean =>
    new Set(cells.filter((one) => one !== null).map((one) => typeof one)).size > 1;
  const [someOuter, someInner] = [outer.slice(0, 200), inner.slice(0, 200)];
  const mixedWithin = someOuter.some((key) => mixed(inner.map((other) => cell(frame[key], other))));
  const mixedAcross = someInner.some((other) => mixed(outer.map((key) => cell(frame[key], other))));
  if (mixedWithin !== mixedAcross) return mixedAcross;
  const named = new Set(reading.options.transpose ? [] : namedColumns(reading));
  const [outerNamed, innerNamed] = [outer, inner].map((keys) => keys.some((key) => named.has(key)));
  if (outerNamed !== innerNamed) return outerNamed;
  const [outerCounts, innerCounts] = [outer, inner].map((keys) => keys.every(isWhole));
  if (innerCounts && !outerCounts) return true;
  if (outerCounts && !innerCounts && outer.length >= inner.length) return false;
  return inner.length > outer.length && outerCounts === innerCounts ? true : undefined;
}

/** pandas' orient="columns", its default, and orient="index". Nothing in the file says which it is. */
function fromNested(frame: Json, order: KeyOrder, reading: Reading): JsonFrame {
  const [outer, inner] = order.map((keys) => [...keys]);
  if (outer.length * inner.length > LIMITS.line) {
    throw reading.error(
      'invalid-data',
      'the objects do not share their keys. Write a flat record for each individual.',
    );
  }
  const shown = holdsColumns(frame, outer, inner, reading);
  const byColumn = shown ?? inner.length >= outer.length;
  const [names, ids] = byColumn ? [outer, inner] : [inner, outer];
  reading.decide(`JSON read with a ${byColumn ? 'column' : 'row'} under each key`);
  if (shown === undefined && !reading.options.transpose) {
    reading.warn(
      `the keys ${quoteList(ids, 3)} were taken for the individuals, and ${quoteList(names, 3)} for the columns. If it is the other way round, give ${option('transpose', true)}.`,
    );
  }
  const at = (id: string, name: string): unknown =>
    byColumn ? cell(frame[name], id) : cell(frame[id], name);
  return { names: ['', ...names], rows: ids.map((id) => [id, ...names.map((name) => at(id, name))]) };
}

/** A list for each column, as Python's dictionaries and R's lists are written. */
function fromLists(frame: Record<string, unknown[]>, names: readonly string[], reading: Reading): JsonFrame {
  const { length } = frame[names[0]];
  const uneven = names.find((name) => frame[name].length !== length);
  if (uneven === undefined) {
    reading.decide('JSON read with a column under each key');
    return { names, rows: Array.from({ length }, (_, row) => names.map((name) => frame[name][row])) };
  }
  throw reading.error(
    'invalid-data',
    `the lists under ${quote(names[0])} and ${quote(uneven)} differ in length, so they are not the columns of one table. Write a flat record for each individual.`,
  );
}

/** The table in a file's only object. Undefined if the object is one record. */
export function unpackFrame(frame: Json, order: KeyOrder, reading: Reading): JsonFrame | undefined {
  const { data, schema, columns, index } = frame;
  const [keys, values] = [[...order[0]], Object.values(frame)];
  if (Array.isArray(data) && isRecord(schema) && Array.isArray(schema.fields))
    return fromSchema(schema, data);
  const split = keys.every((key) => SPLIT_KEYS.includes(key));
  if (Array.isArray(data) && split && (Array.isArray(columns) || (Array.isArray(index) && 'name' in frame)))
    return fromSplit(frame, reading);
  if (values.length > 0 && values.every(isRecord)) return fromNested(frame, order, reading);
  const lists = keys.filter((key) => Array.isArray(frame[key]));
  const tables = lists.filter((key) =>
    (frame[key] as unknown[]).some(
      lists.length > 1 ? isRecord : (item) => typeof item === 'object' && item !== null,
    ),
  );
  if (tables.length === 1) {
    reading.decide(`rows from the JSON's key ${quote(tables[0])}`);
    return { rows: frame[tables[0]] as unknown[] };
  }
  return keys.length > 0 && lists.length === keys.length
    ? fromLists(frame as Record<string, unknown[]>, keys, reading)
    : undefined;
}
