import {
  ClustercertError,
  type Context,
  isMissing,
  quote,
  quoteList,
  rowId,
  type Table,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';

const REPAIR = `Use ${option('missing', 'skip')} to leave incomplete rows out, or ${option('missing', 'level')} to make a blank one more category (not in numeric columns).`;

/** A set of observed columns, as bits, and the first row that has it. */
interface Pattern {
  readonly row: number;
  readonly count: number;
  readonly bits: Int32Array;
}

/** Each row's number of observed cells; undefined if some column is complete, since every pair shares that. */
function countObserved({ size, columns }: Table): Int32Array | undefined {
  const counts = new Int32Array(size).fill(columns.length);
  for (const column of columns) {
    let complete = true;
    for (let row = 0; row < size; row++) {
      if (!isMissing(column, row)) continue;
      counts[row]--;
      complete = false;
    }
    if (complete) return undefined;
  }
  return counts;
}

/** The distinct patterns that leave room for another beside them, sparsest first. */
function sparsePatterns({ columns }: Table, counts: Int32Array): Pattern[] {
  const fewest = counts.reduce((least, count) => Math.min(least, count), columns.length);
  const patterns = new Map<string, Pattern>();
  for (const [row, count] of counts.entries()) {
    if (count + fewest > columns.length) continue;
    const bits = new Int32Array(Math.ceil(columns.length / 32));
    for (const [at, column] of columns.entries()) if (!isMissing(column, row)) bits[at >> 5] |= 1 << at;
    const key = bits.join();
    if (!patterns.has(key)) patterns.set(key, { row, count, bits });
  }
  return [...patterns.values()].sort((first, second) => first.count - second.count);
}

function overlap(first: Int32Array, second: Int32Array): boolean {
  for (let word = 0; word < first.length; word++) if (first[word] & second[word]) return true;
  return false;
}

/**
 * Refuses a row with no observed cell, and two rows that share no observed column: they have no distance.
 * Rows after the first `fitted` are new, and need none to each other.
 */
export async function requireOverlap(table: Table, fitted: number, context: Context): Promise<void> {
  const counts = countObserved(table);
  if (!counts) return;
  const empty: string[] = [];
  for (let row = 0; row < table.size; row++) if (counts[row] === 0) empty.push(rowId(table, row));
  if (empty.length > 0) {
    const subject = empty.length === 1 ? `Row ${quoteList(empty)} has` : `Rows ${quoteList(empty)} have`;
    throw new ClustercertError(
      'missing-values',
      `${subject} no observed cell at all, and so no distance to any other row. ${REPAIR}`,
    );
  }
  const patterns = sparsePatterns(table, counts);
  for (const [at, { row, count, bits }] of patterns.entries()) {
    const room = table.columns.length - count;
    for (let other = at + 1; other < patterns.length && patterns[other].count <= room; other++) {
      if (Math.min(row, patterns[other].row) >= fitted || overlap(bits, patterns[other].bits)) continue;
      const pair = [row, patterns[other].row].sort((i, j) => i - j).map((one) => quote(rowId(table, one)));
      throw new ClustercertError(
        'missing-values',
        `Rows ${pair.join(' and ')} share no observed column, and so have no distance. ${REPAIR}`,
      );
    }
    await context.progress('Checking missing cells', at + 1, patterns.length);
  }
}
