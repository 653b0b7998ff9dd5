import { counted, quote } from '@clustercert/core';
import { atLeast, peek } from '../bytes/peek.js';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import type { RowSource } from '../rows/grid.js';
import { type Batch, HeldRow, typedRow } from '../rows/row.js';
import { unpackFrame } from './json-frames.js';
import { isRecord, jsonItems, type KeyOrder } from './json-items.js';

/** The columns are the keys of this many first records. */
const KEY_RECORDS = 10_000;

function keysOf(records: readonly unknown[], reading: Reading): string[] {
  const keys = new Set(records.flatMap((record) => (isRecord(record) ? Object.keys(record) : [])));
  if (keys.size > 0) return [...keys];
  throw reading.error('invalid-data', 'the records have no keys. Check that it is the right file.');
}

/** Whether a key holds row names or row numbers. Under a blank name, anything else is a feature. */
function isIndex(records: readonly unknown[], key: string): boolean {
  const cells = records.map((record) => (isRecord(record) ? record[key] : null));
  const fits = (cell: unknown, at: number): boolean =>
    typeof cell === 'string' ||
    (Number.isInteger(cell) && (at === 0 || Number(cell) === Number(cells[at - 1]) + 1));
  return cells.every(fits) && new Set(cells).size === cells.length;
}

/** Records, arrays or single values, in one array or one a line; or a whole table in one object. */
export async function jsonRows(source: AsyncIterator<string>, reading: Reading): Promise<RowSource> {
  reading.unit = 'record';
  const text = await peek(source, atLeast(2 ** 21));
  const start = text.head.join('').trimStart();
  const close = start.indexOf(']');
  const arrayPerLine =
    !/^\[\s*[[{]/.test(start) && close > 0 && start.slice(close + 1).trimStart()[0] === '[';
  const order: KeyOrder = [new Set(), new Set()];
  const items = await peek(
    jsonItems(text.all, start[0] === '[' && !arrayPerLine, order, reading),
    atLeast(KEY_RECORDS),
  );
  const head = items.head.flat();
  const frame =
    head.length === 1 && start[0] === '{' && isRecord(head[0])
      ? unpackFrame(head[0], order, reading)
      : undefined;
  const all = frame ? [frame.rows] : items.all;
  const first = (frame?.rows ?? head).slice(0, KEY_RECORDS);
  const keys = isRecord(first[0]) ? keysOf(first, reading) : undefined;
  const names =
    frame?.names ?? keys?.map((key, at) => (key.trim() || isIndex(first, key) ? key : `V${at + 1}`));
  const known = new Set(keys);

  const cellsOf = (item: unknown, line: number): unknown[] => {
    if (isRecord(item) !== (keys !== undefined)) {
      throw reading.error(
        'invalid-data',
        'records are mixed with other values. Write every item alike.',
        line,
      );
    }
    if (!keys || !isRecord(item)) return Array.isArray(item) ? item : [item];
    const late = Object.keys(item).find((key) => !known.has(key));
    if (late === undefined) return keys.map((key) => (Object.hasOwn(item, key) ? item[key] : null));
    const repair = 'Add it to the first record, as null.';
    throw reading.error(
      'invalid-data',
      `key ${quote(late)} is in none of the first ${counted(KEY_RECORDS, 'record')}. ${repair}`,
      line,
    );
  };
  const toRow = (item: unknown, line: number): HeldRow => {
    const cells = cellsOf(item, line);
    if (cells.length > LIMITS.columns) {
      throw reading.error(
        'too-large',
        `it is over the limit of ${counted(LIMITS.columns, 'column')}. Keep fewer.`,
        line,
      );
    }
    return typedRow(
      line,
      cells.map((cell) => (typeof cell === 'object' && cell !== null ? JSON.stringify(cell) : cell)),
    );
  };
  async function* batches(): AsyncGenerator<Batch> {
    const header = names
      ? [
          new HeldRow(
            0,
            names.map((name) => name.trim()),
          ),
        ]
      : [];
    let line = 0;
    for await (const some of all) {
      let next = 0;
      yield () => header.pop() ?? (next < some.length ? toRow(some[next++], ++line) : undefined);
    }
  }
  // Arrays of cells may start with an array of names.
  const named = !names && Array.isArray(first[0]) && first[0].some((cell) => typeof cell === 'string');
  return { batches: batches(), header: named ? undefined : names !== undefined, keepsBlankRows: true };
}
