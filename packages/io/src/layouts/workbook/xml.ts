import { counted } from '@clustercert/core';
import { Parser } from 'saxen';
import { LIMITS } from '../../limits.js';
import type { Reading } from '../../reading.js';
import { damagedWorkbook, oversizedWorkbook } from './errors.js';

/** An element's attributes, parsed on request. Their entities are not decoded. */
export type Attributes = () => Readonly<Record<string, string | undefined>>;

/** Receives a document's elements in order, by their names without any prefix. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** Far deeper than any workbook, and it bounds the parser's stack. */
const DEEPEST = 256;

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** saxen's own decoder garbles characters beyond U+FFFF, which openpyxl writes as numbers. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name, digits) => {
    if (name) return ENTITIES[name];
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

function localName(name: string): string {
  return name.length < 3 ? name : name.slice(name.indexOf(':') + 1);
}

function encodingOf([first]: Uint8Array): string {
  return first === 0xff ? 'utf-16le' : first === 0xfe ? 'utf-16be' : 'utf-8';
}

/** Parses a document as it arrives. No entity that it declares is ever expanded. */
export async function parseXml(
  chunks: AsyncIterable<Uint8Array>,
  visitor: XmlVisitor,
  reading: Reading,
): Promise<void> {
  const refuse = (): never => {
    throw damagedWorkbook(reading);
  };
  /** `stalled` counts the characters that the parser was given since it last found a tag. */
  let [depth, stalled, waiting] = [0, 0, ''];
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      stalled = 0;
      if (++depth > DEEPEST) refuse();
      visitor.open(localName(name), attributes);
    })
    .on('closeTag', (name) => {
      depth--;
      visitor.close?.(localName(name));
    })
    .on('text', (text) => visitor.text?.(decodeEntities(text)))
    .on('cdata', (text) => visitor.text?.(text))
    .on('error', refuse)
    .on('warn', () => depth > 0 && refuse());
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    waiting += decoder.decode(chunk, { stream: true });
    // The parser starts an unfinished token afresh on each write. Waiting until it has doubled keeps the work linear.
    if (waiting.length < stalled) continue;
    stalled += waiting.length;
    parser.write(waiting);
    waiting = '';
    if (stalled > LIMITS.line)
      throw oversizedWorkbook(`a cell is over the limit of ${counted(LIMITS.line, 'character')}`, reading);
  }
  parser.write(waiting).end();
}
