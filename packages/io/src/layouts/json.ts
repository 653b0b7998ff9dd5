import { ClustercertError, counted, quote } from '@clustercert/core';
import { Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import { atLeast, peek } from '../bytes/peek.js';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import type { RowSource } from '../rows/grid.js';
import { type Batch, HeldRow, typedRow } from '../rows/row.js';

/** The columns are the keys of this many first records. */
const KEY_RECORDS = 10_000;
const DEEPEST = 50;

/** Keeps every digit of a whole number too long for a double, since it may be an id. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(text: string): number {
    return (/^-?\d{16,}$/.test(text) ? text : Number(text)) as number;
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The items of one outer array, or the values of JSON Lines, as they arrive. */
async function* items(
  text: AsyncIterable<string>,
  outerArray: boolean,
  reading: Reading,
): AsyncGenerator<unknown[]> {
  const tokenizer = new ExactTokenizer();
  const parser = new TokenParser(
    outerArray ? { paths: ['$.*'], keepStack: false } : { paths: ['$'], separator: '' },
  );
  let ready: unknown[] = [];
  let [count, depth, sinceItem] = [0, 0, 0];
  const tooLarge = (limit: string): ClustercertError =>
    reading.error(
      'too-large',
      `it is over the limit of ${limit}. Write a flat record for each individual.`,
      count + 1,
    );
  tokenizer.onToken = (token) => {
    if (token.token === TokenType.LEFT_BRACE || token.token === TokenType.LEFT_BRACKET) depth++;
    if (token.token === TokenType.RIGHT_BRACE || token.token === TokenType.RIGHT_BRACKET) depth--;
    if (depth > DEEPEST) throw tooLarge(`${DEEPEST} levels of nesting`);
    parser.write(token);
  };
  parser.onValue = ({ value }) => {
    ready.push(value);
    [count, sinceItem] = [count + 1, 0];
  };
  const invalid = (): ClustercertError =>
    reading.error(
      'invalid-data',
      'the JSON is malformed or cut short. Look for a stray comma, or a NaN that should be null.',
      count + 1,
    );
  const attempt = (step: () => void): unknown[] => {
    ready = [];
    try {
      step();
    } catch (error) {
      throw error instanceof ClustercertError ? error : invalid();
    }
    return ready;
  };
  for await (const chunk of text) {
    sinceItem += chunk.length;
    if (sinceItem > LIMITS.line) throw tooLarge(counted(LIMITS.line, 'character'));
    yield attempt(() => tokenizer.write(chunk));
  }
  yield attempt(() => tokenizer.end());
  if (depth !== 0) throw invalid();
}

function keysOf(records: readonly unknown[], reading: Reading): string[] {
  const keys = new Set(records.flatMap((record) => (isRecord(record) ? Object.keys(record) : [])));
  if (
    keys.size === 0 ||
    Object.values(records[0] as object).some(
      (value) => records.length === 1 && typeof value === 'object' && value !== null,
    )
  ) {
    throw reading.error(
      'invalid-data',
      'the JSON is not a list of flat records or of arrays. From pandas, write it with to_json(orient="records").',
    );
  }
  return [...keys];
}

/** Records, arrays or single values, in one array or one a line. */
export async function jsonRows(source: AsyncIterator<string>, reading: Reading): Promise<RowSource> {
  reading.unit = 'record';
  const text = await peek(source, atLeast(2 ** 21));
  const start = text.head.join('').trimStart();
  const close = start.indexOf(']');
  const arrayPerLine =
    !/^\[\s*[[{]/.test(start) && close > 0 && start.slice(close + 1).trimStart()[0] === '[';
  const { head, all } = await peek(
    items(text.all, start[0] === '[' && !arrayPerLine, reading),
    atLeast(KEY_RECORDS),
  );
  const first = head.flat().slice(0, KEY_RECORDS);
  const keys = isRecord(first[0]) ? keysOf(first, reading) : undefined;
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
    const header = keys
      ? [
          new HeldRow(
            0,
            keys.map((key) => key.trim()),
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
  const named = Array.isArray(first[0]) && first[0].some((cell) => typeof cell === 'string');
  return { batches: batches(), header: named ? undefined : keys !== undefined, keepsBlankRows: true };
}
