import { counted } from '@clustercert/core';
import { peek } from '../bytes/peek.js';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import type { RowSource } from '../rows/grid.js';
import { type Batch, HeldRow } from '../rows/row.js';
import { givenDelimiter, guessDelimiter } from './delimiter.js';
import { LineScanner } from './scanner.js';

const HEAD = { characters: 2 ** 16, lines: 8, mostCharacters: 2 ** 22 };

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

async function* dropLines(chunks: AsyncIterable<string>, count: number): AsyncGenerator<string> {
  let left = count;
  for await (const chunk of chunks) {
    let start = 0;
    for (; left > 0 && chunk.includes('\n', start); left--) start = chunk.indexOf('\n', start) + 1;
    if (left === 0) yield chunk.slice(start);
  }
}

async function* cellsAsLines(chunks: AsyncIterable<string>, delimiter: string): AsyncGenerator<string> {
  for await (const chunk of chunks) yield chunk.replaceAll(delimiter, '\n');
}

/** Splits text into rows. `linesBefore` is how many lines of the file precede it. */
export async function* delimitedBatches(
  chunks: AsyncIterable<string>,
  delimiter: string,
  linesBefore: number,
  reading: Reading,
): AsyncGenerator<Batch> {
  const scanner = new LineScanner(delimiter);
  // The scanner takes plain quotes, so most files never load this. A batch stops short when it is first needed.
  let quoted: typeof import('./quoted.js') | undefined;
  let needsQuoted = false;
  let [text, start, end, line, last] = ['', 0, 0, linesBefore + 1, false];

  const quotedRow = (): HeldRow | undefined => {
    needsQuoted = true;
    if (!quoted) return undefined;
    const record = quoted.parseQuoted(text.slice(0, end), start, delimiter, last);
    if (record === 'unclosed' && !last) return undefined;
    if (typeof record === 'string') {
      const fault = record === 'unclosed' ? 'a quote opens and never closes' : 'text follows a closing quote';
      throw reading.error('invalid-data', `${fault}. Inside a quoted cell, write a quote twice.`, line);
    }
    if (record.escaped) reading.decide('a backslash before a quote read as an escape');
    const row = new HeldRow(
      line,
      record.cells.map((cell) => cell.trim()),
    );
    line += countLines(text.slice(start, record.end));
    start = record.end;
    return row;
  };
  const batch: Batch = (decimal) => {
    if (start >= end) return undefined;
    const next = scanner.scan(text, start, decimal);
    if (next >= 0) {
      scanner.line = line++;
      start = next;
    }
    const row = next < 0 ? quotedRow() : scanner;
    if (!row || row.width <= LIMITS.columns) return row;
    const limit = counted(LIMITS.columns, 'column');
    throw reading.error('too-large', `the row is over the limit of ${limit}. Keep fewer.`, row.line);
  };

  let waiting: string[] = [];
  let [length, ended] = [0, true];
  async function* take(): AsyncGenerator<Batch> {
    // Joining, unlike adding, gives a flat string, which is quicker to scan.
    text = [text.slice(start), ...waiting].join('');
    [start, end, waiting, length] = [0, text.lastIndexOf('\n') + 1, [], 0];
    yield batch;
    if (quoted || !needsQuoted) return;
    quoted = await import('./quoted.js');
    yield batch;
  }
  for await (const chunk of chunks) {
    waiting.push(chunk);
    length += chunk.length;
    if (chunk !== '') ended = chunk.endsWith('\n');
    // An unfinished record is tried again only when its text has doubled, which keeps the work linear.
    if (length < text.length - start) continue;
    yield* take();
    if (text.length - start > LIMITS.line) {
      const limit = counted(LIMITS.line, 'character');
      throw reading.error(
        'too-large',
        `the row is over the limit of ${limit}. Look for an unclosed quote.`,
        line,
      );
    }
  }
  if (!ended) waiting.push('\n');
  last = true;
  yield* take();
}

/** CSV, TSV and their kin. */
export async function delimitedRows(text: AsyncIterable<string>, reading: Reading): Promise<RowSource> {
  const { skipRows = 0, delimiter: given } = reading.options;
  let [characters, lines] = [0, 0];
  const { head, all } = await peek(dropLines(text, skipRows), (chunk) => {
    characters += chunk.length;
    lines += countLines(chunk);
    return characters >= (lines >= HEAD.lines ? HEAD.characters : HEAD.mostCharacters);
  });
  const start = head.join('');
  if (/^\s*(?:(?:```|\/\/|\/\*).*\n\s*)+(?:\[\s*[[{]|\{\s*")/.test(start.slice(0, 2000))) {
    throw reading.error(
      'invalid-data',
      'the JSON stands below a comment or a Markdown fence. Remove those lines.',
    );
  }
  // Excel's way of naming the delimiter.
  const declared = /^"?sep=([\t;,|])"?\n/i.exec(start)?.[1];
  const delimiter =
    given === undefined ? (declared ?? guessDelimiter(start, reading)) : givenDelimiter(given);
  if (given === undefined && delimiter === ';') reading.decide('cells separated by semicolons');
  // A condensed matrix on one line is far longer than any row may be.
  const oneLine =
    reading.wantsPairs && lines <= 1 && characters >= 2 ** 19 && start.trimEnd().indexOf('\n') < 0;
  const chunks = declared ? dropLines(all, 1) : oneLine ? cellsAsLines(all, delimiter) : all;
  const batches = delimitedBatches(chunks, delimiter, skipRows + (declared ? 1 : 0), reading);
  // In a file of one column, pandas writes a missing cell as "", to tell it from a blank line.
  return { delimiter, batches, keepsBlankRows: !start.includes(delimiter) };
}
