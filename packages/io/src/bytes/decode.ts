import { ClustercertError, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import { joinBytes } from './source.js';

/** Turns the next bytes into text. With no bytes, it gives what was held back. */
type Decode = (bytes?: Uint8Array) => string;

function decoderFor(label: string): Decode {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    throw new ClustercertError(
      'invalid-option',
      `${option('encoding')} must name an encoding, such as utf-8, utf-16le or windows-1252, but is ${quote(label)}.`,
    );
  }
  // Outside streaming mode, some releases of Node take Windows-1252 for Latin-1 and lose € and curly quotes.
  return (bytes) => (bytes ? decoder.decode(bytes, { stream: true }) : decoder.decode());
}

/** UTF-16 shows itself by its byte-order mark, or by the zero byte that goes with each ASCII character. */
function sniffUtf16(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const length = Math.min(head.length, 512);
  for (let at = 0; at < length; at++) if (head[at] === 0) zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** UTF-8, unless the first bytes outside ASCII are not, however late in the file they come. */
function utf8OrLegacy(reading: Reading): Decode {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let legacy: Decode | undefined;
  let onlyAscii = true;
  let held: Uint8Array = new Uint8Array(0);
  return (next) => {
    const bytes = held.length > 0 || !next ? joinBytes([held, next ?? new Uint8Array(0)]) : next;
    let end = bytes.length;
    // A character may straddle two chunks, so the last one waits unless it is ASCII.
    if (next && bytes[end - 1] >= 0x80) {
      do end--;
      while (end > 0 && end > bytes.length - 4 && bytes[end] >> 6 === 2 && bytes[end - 1] >= 0x80);
    }
    held = bytes.subarray(end);
    const whole = bytes.subarray(0, end);
    if (legacy) return legacy(whole);
    try {
      const text = utf8.decode(whole);
      onlyAscii &&= text.length === end;
      return text;
    } catch (error) {
      if (!onlyAscii || isMostlyUtf8(whole)) throw error;
      reading.assumedEncoding = isShiftJis(whole) ? 'Shift-JIS' : 'Windows-1252';
      reading.decide(`text read as ${reading.assumedEncoding}`);
      legacy = decoderFor(reading.assumedEncoding);
      return legacy(whole);
    }
  };
}

/** Whether the bytes spell Japanese words. In Windows-1252 they would be runs of punctuation such as ƒ and ‚. */
function isShiftJis(bytes: Uint8Array): boolean {
  try {
    const text = decoderFor('shift-jis')(bytes);
    const inWords = text.match(/[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}/g)?.join('').length ?? 0;
    const others = text.replace(/\p{ASCII}+/gu, '').length - inWords;
    return inWords > others && bytes.some((byte) => byte > 0x80 && byte < 0xa0);
  } catch {
    return false;
  }
}

/** Whether most characters outside ASCII are good UTF-8, which makes the others damage. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const characters = new TextDecoder().decode(bytes).match(/[^\p{ASCII}]/gu) ?? [];
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb;
  return marked || characters.filter((character) => character === '\ufffd').length * 2 <= characters.length;
}

/** A file's text, in chunks, with no byte-order mark and with every line ending in a line feed. */
export async function* decodeText(
  chunks: AsyncIterable<Uint8Array>,
  head: Uint8Array,
  reading: Reading,
): AsyncGenerator<string> {
  const encoding = reading.options.encoding ?? sniffUtf16(head);
  if (encoding && !reading.options.encoding) reading.decide('text read as UTF-16');
  const decode = encoding ? decoderFor(encoding) : utf8OrLegacy(reading);
  let [size, started, afterReturn] = [0, false, false];
  const tidy = (bytes?: Uint8Array): string => {
    let text: string;
    try {
      text = decode(bytes);
    } catch {
      throw reading.error(
        'invalid-data',
        `some of the text is not ${encoding ?? reading.assumedEncoding ?? 'utf-8'}. Name its encoding with ${option('encoding')}, or save it again as UTF-8.`,
      );
    }
    if (text === '') return text;
    if (text.includes('\0')) {
      throw reading.error(
        'invalid-data',
        `there are zero bytes, so this is not text in a known encoding. Save it as CSV in UTF-8, or give ${option('encoding')}.`,
      );
    }
    if (started ? afterReturn && text[0] === '\n' : text[0] === '\ufeff') text = text.slice(1);
    [started, afterReturn] = [true, text.endsWith('\r')];
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  };
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LIMITS.bytes) {
      throw reading.error(
        'too-large',
        `the text is over the limit of ${LIMITS.bytes / 1e9} GB. Use fewer rows.`,
      );
    }
    yield tidy(chunk);
  }
  yield tidy();
}
