import { ClustercertError, counted } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';

const DEEPEST = 50;
const [QUOTE, BACKSLASH] = [34, 92];

/** The first item's own keys, and those one level down, as the file orders them. An object sorts whole numbers. */
export type KeyOrder = readonly [Set<string>, Set<string>];

/** Keeps every digit of a whole number too long for a double, since it may be an id. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(text: string): number {
    return (/^-?\d{16,}$/.test(text) ? text : Number(text)) as number;
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Python writes NaN and Infinity bare, which JSON does not allow. Outside strings, they become null and text. */
async function* withoutBareWords(text: AsyncIterable<string>, reading: Reading): AsyncGenerator<string> {
  let [held, inString, escaped] = ['', false, false];
  const mend = (chunk: string): string => {
    let at = 0;
    const advance = (end: number): void => {
      for (; at < end; at++) {
        const code = chunk.charCodeAt(at);
        if (code === QUOTE && !escaped) inString = !inString;
        escaped = code === BACKSLASH && !escaped;
      }
    };
    const mended = chunk.replace(/NaN|-?Infinity/g, (word, offset: number) => {
      advance(offset);
      if (inString) return word;
      if (word !== 'NaN') return `"${word}"`;
      reading.decide('NaN read as missing');
      return 'null';
    });
    advance(chunk.length);
    return mended;
  };
  for await (const next of text) {
    const chunk = held + next;
    // A word may straddle two chunks.
    held = /(?:Na?|-?I[nfit]{0,6}|-)$/.exec(chunk.slice(-9).replace(/NaN$/, 'nan'))?.[0] ?? '';
    yield mend(chunk.slice(0, chunk.length - held.length));
  }
  yield mend(held);
}

/** The items of one outer array, or the values of JSON Lines, as they arrive. */
export async function* jsonItems(
  text: AsyncIterable<string>,
  outerArray: boolean,
  order: KeyOrder,
  reading: Reading,
): AsyncGenerator<unknown[]> {
  const tokenizer = new ExactTokenizer();
  const parser = new TokenParser(
    outerArray ? { paths: ['$.*'], keepStack: false } : { paths: ['$'], separator: '' },
  );
  let previous: unknown;
  let ready: unknown[] = [];
  let [count, depth, sinceItem] = [0, 0, 0];
  const tooLarge = (limit: string): ClustercertError =>
    reading.error(
      'too-large',
      `it is over the limit of ${limit}. Write a flat record for each individual, as pandas' to_json(orient="records") does.`,
      count + 1,
    );
  tokenizer.onToken = (token) => {
    if (token.token === TokenType.LEFT_BRACE || token.token === TokenType.LEFT_BRACKET) depth++;
    if (token.token === TokenType.RIGHT_BRACE || token.token === TokenType.RIGHT_BRACKET) depth--;
    if (depth > DEEPEST) throw tooLarge(`${DEEPEST} levels of nesting`);
    if (count === 0 && token.token === TokenType.COLON) order[depth - 1]?.add(String(previous));
    previous = token.value;
    parser.write(token);
  };
  parser.onValue = ({ value }) => {
    ready.push(value);
    [count, sinceItem] = [count + 1, 0];
  };
  const invalid = (): ClustercertError =>
    reading.error(
      'invalid-data',
      reading.assumedEncoding
        ? `the JSON is not UTF-8, and is malformed when read as ${reading.assumedEncoding}. Name its encoding with ${option('encoding')}, or save it again as UTF-8.`
        : 'the JSON is malformed or cut short. Look for a stray comma, or a missing quote or bracket.',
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
  for await (const chunk of withoutBareWords(text, reading)) {
    sinceItem += chunk.length;
    if (sinceItem > LIMITS.line) throw tooLarge(counted(LIMITS.line, 'character'));
    yield attempt(() => tokenizer.write(chunk));
  }
  yield attempt(() => tokenizer.end());
  if (depth !== 0) throw invalid();
}
