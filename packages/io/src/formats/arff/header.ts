import { quote } from '@clustercert/core';
import type { Reading } from '../../reading.js';
import type { Lines } from '../lines.js';
import { requireShape } from '../shape.js';
import type { Field } from '../typed-rows.js';
import { isMark, type Token, tokenize } from './tokens.js';

export interface Attribute extends Field {
  /** The values of a nominal attribute, in the order of their declaration. */
  readonly levels?: ReadonlySet<string>;
}

export function tokensOf(line: string, number: number, reading: Reading): Token[] {
  const tokens = tokenize(line);
  if (tokens) return tokens;
  throw reading.error('invalid-data', 'a quote is not closed. Check whether the file was cut short.', number);
}

function toAttribute([name, type, ...rest]: readonly Token[], line: number, reading: Reading): Attribute {
  if (isMark(type, '{') && isMark(rest.at(-1), '}')) {
    const levels = new Set(rest.slice(0, -1).map(({ text }) => text.trim()));
    // The format marks no attribute as the target, but by custom it has this name.
    const isClass = name.text.toLowerCase() === 'class';
    return { name: name.text, kind: 'categorical', levels, ...(isClass && { role: 'class' }) };
  }
  if (/^(?:numeric|real|integer)\b/i.test(type?.text)) return { name: name.text, kind: 'numeric' };
  if (/^(?:string|date)$/i.test(type?.text)) return { name: name.text, kind: 'text' };
  throw reading.error(
    'invalid-data',
    `attribute ${quote(name?.text ?? '')} has the type ${quote(type?.text ?? '')}. Declare it as numeric, string, date, or a list such as {a,b}.`,
    line,
  );
}

/** The attributes of an ARFF file. The next line is then the first row of data. */
export async function readAttributes(lines: Lines, reading: Reading): Promise<Attribute[]> {
  const attributes: Attribute[] = [];
  for (let line = await lines.next(); line !== undefined; line = await lines.next()) {
    if (/^@relation\b/i.test(line)) continue;
    if (/^@data\b/i.test(line) && attributes.length > 0) return attributes;
    if (!/^@attribute\s/i.test(line)) {
      throw reading.error(
        'invalid-data',
        `an @attribute was expected, but the line is ${quote(line)}. Correct the ARFF header.`,
        lines.number,
      );
    }
    attributes.push(toAttribute(tokensOf(line, lines.number, reading).slice(1), lines.number, reading));
    requireShape(0, attributes.length, reading);
  }
  throw reading.error(
    'invalid-data',
    'the ARFF file has no @data line, so it is cut short. Copy or save it again.',
  );
}
