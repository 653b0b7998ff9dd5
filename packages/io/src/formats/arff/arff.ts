import { counted, quote } from '@clustercert/core';
import { isWhole, parseNumber } from '../../numbers/parse.js';
import type { Reading } from '../../reading.js';
import type { RowSource } from '../../rows/grid.js';
import type { Batch } from '../../rows/row.js';
import { Lines } from '../lines.js';
import { requireProportion } from '../shape.js';
import { type Cell, TypedRow, typedSource } from '../typed-rows.js';
import { type Attribute, readAttributes, tokensOf } from './header.js';
import { isMark, type Token } from './tokens.js';

/** A row of an ARFF file, dense or sparse. */
class Instance extends TypedRow {
  private readonly attributes: readonly Attribute[];
  /** What a sparse row leaves out: 0, or the first value of a nominal attribute. */
  private readonly defaults: readonly Cell[];
  private readonly reading: Reading;

  constructor(attributes: readonly Attribute[], reading: Reading) {
    super(attributes.length);
    this.attributes = attributes;
    this.defaults = attributes.map(({ kind, levels = [] }) =>
      kind === 'numeric' ? 0 : ([...levels][0] ?? ''),
    );
    this.reading = reading;
  }

  parse(text: string, line: number): this {
    this.line = line;
    const tokens = tokensOf(text, line, this.reading);
    this.dropWeight(tokens);
    if (isMark(tokens[0], '{')) this.fillSparse(tokens);
    else if (tokens.length === this.width) for (const [at, token] of tokens.entries()) this.fill(at, token);
    else {
      throw this.invalid(
        `the row has ${counted(tokens.length, 'value')}, but there are ${counted(this.width, 'attribute')}. Write a missing value as ?, and put quotes round one that holds a blank or a comma.`,
      );
    }
    return this;
  }

  private invalid(sentence: string): Error {
    return this.reading.error('invalid-data', sentence, this.line);
  }

  /** A row may end in a weight, such as {2}. */
  private dropWeight(tokens: Token[]): void {
    if (tokens.length < 4 || !isMark(tokens.at(-3), '{') || !isMark(tokens.at(-1), '}')) return;
    const [, { text }] = tokens.splice(-3);
    if (Number(text) === 1) return;
    throw this.invalid(`the row has the weight ${quote(text)}. Make the weights an attribute of their own.`);
  }

  private fillSparse(tokens: readonly Token[]): void {
    if (tokens.length % 2 === 1 || !isMark(tokens.at(-1), '}'))
      throw this.invalid(
        'a sparse row must be pairs of an index and a value, such as {0 1.5, 3 yes}. Correct it.',
      );
    for (let at = 0; at < this.width; at++) this.set(at, this.defaults[at]);
    for (let at = 1; at < tokens.length - 1; at += 2) {
      const { text } = tokens[at];
      if (!isWhole(text) || Number(text) >= this.width)
        throw this.invalid(`the index ${quote(text)} must be from 0 to ${this.width - 1}. Correct it.`);
      this.fill(Number(text), tokens[at + 1]);
    }
  }

  private fill(at: number, token: Token): void {
    const { name, kind, levels } = this.attributes[at];
    const text = token.text.trim();
    const number = kind === 'numeric' ? parseNumber(text, '.') : Number.NaN;
    if (isMark(token, '?')) this.set(at, '');
    else if (levels && !levels.has(text))
      throw this.invalid(
        `${quote(text)} is not among the values of attribute ${quote(name)}. Correct it, or declare it.`,
      );
    // The table says what is wrong with a number that is not one.
    else this.set(at, Number.isNaN(number) ? text : number);
  }
}

/** Weka's attribute-relation file format. */
export async function arffRows(text: AsyncIterable<string>, reading: Reading): Promise<RowSource> {
  const lines = new Lines(text, reading);
  const attributes = await readAttributes(lines, reading);
  const row = new Instance(attributes, reading);
  let rows = 0;
  const batch: Batch = () => {
    const line = lines.take();
    if (line === undefined) return undefined;
    requireProportion(++rows, row.width, lines.characters, reading);
    return row.parse(line, lines.number);
  };
  async function* batches(): AsyncGenerator<Batch> {
    do yield batch;
    while (await lines.refill());
  }
  return typedSource(attributes, batches());
}
