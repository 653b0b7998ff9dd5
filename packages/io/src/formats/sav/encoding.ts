import { quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../../reading.js';
import { Cursor } from './cursor.js';
import type { Records } from './records.js';

/** Text without the blanks or zero bytes that pad it. */
export type Decode = (bytes: Uint8Array) => string;

const SUBTYPE = { machine: 3, encoding: 20 };

/** Windows' code pages, other than those that the Encoding Standard calls windows-N. */
const CODE_PAGES: Readonly<Record<number, string>> = {
  819: 'iso-8859-1',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  9066: 'windows-874',
  20127: 'ascii',
  51949: 'euc-kr',
  65001: 'utf-8',
};

function fromCodePage(page: number): string {
  return CODE_PAGES[page] ?? (page > 28590 && page < 28607 ? `iso-8859-${page - 28590}` : `windows-${page}`);
}

/** The encoding that a file declares. The record of its name outranks the code page, where 2 and 3 say nothing. */
function declaredEncoding({ extensions, little }: Records): string {
  const named = extensions.get(SUBTYPE.encoding);
  if (named) {
    const name = new TextDecoder().decode(named).trim();
    return /^cp\d+$/i.test(name) ? fromCodePage(Number(name.slice(2))) : name;
  }
  const machine = extensions.get(SUBTYPE.machine);
  const page = machine ? new Cursor(machine.subarray(28), little).int() : 0;
  return page > 4 ? fromCodePage(page) : 'windows-1252';
}

export function savDecoder(records: Records, reading: Reading): Decode {
  const label = reading.options.encoding ?? declaredEncoding(records);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw reading.error(
      reading.options.encoding ? 'invalid-option' : 'invalid-data',
      `the encoding ${quote(label)} is not known. Name one with ${option('encoding')}, such as utf-8 or windows-1252.`,
    );
  }
  return (bytes) => {
    let end = bytes.length;
    while (end > 0 && (bytes[end - 1] === 32 || bytes[end - 1] === 0)) end--;
    // In streaming mode, half a character at the end of a fixed width is held back, and the second call drops it.
    const text = decoder.decode(bytes.subarray(0, end), { stream: true });
    decoder.decode();
    return text;
  };
}
