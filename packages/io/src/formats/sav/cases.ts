import { requireMemory } from '@clustercert/core';
import { joinBytes, streamChunks } from '../../bytes/source.js';
import type { Reading } from '../../reading.js';
import { ensure } from '../damage.js';
import { Cursor } from './cursor.js';
import type { Records } from './records.js';

export const SYSTEM_MISSING = -Number.MAX_VALUE;

/** The codes of bytecode compression. Any other is a small whole number. */
const CODE = { padding: 0, end: 252, literal: 253, blanks: 254, missing: 255 };

/** Compressed data is expanded this much at a time. */
const STEP_BYTES = 2 ** 17;

function* steps(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += STEP_BYTES)
    yield bytes.subarray(start, start + STEP_BYTES);
}

/** The bytecode in a .zsav file, whose trailer lists its zlib blocks. The platform verifies their checksums. */
async function* inflate(
  file: Uint8Array,
  { dataOffset, little }: Records,
  reading: Reading,
): AsyncGenerator<Uint8Array> {
  const header = new Cursor(file.subarray(dataOffset + 8), little);
  const trailer = new Cursor(file.subarray(header.long()), little);
  trailer.skip(20);
  let [expected, total] = [dataOffset + 24, 0];
  for (let left = trailer.int(); left > 0; left--) {
    const [, start, size, packed] = [trailer.long(), trailer.long(), trailer.int(), trailer.int()];
    ensure(start === expected && packed > 0, 'the blocks do not follow one another');
    expected += packed;
    const block = new Blob([file.subarray(start, start + packed) as BlobPart]);
    const end = total + size;
    requireMemory(end, reading.context, reading.locate('the unpacked cases'), 'Save fewer');
    for await (const chunk of streamChunks(block.stream().pipeThrough(new DecompressionStream('deflate')))) {
      total += chunk.length;
      ensure(total <= end, 'a block is too long');
      yield* steps(chunk);
    }
    ensure(total === end, 'a block is too short');
  }
}

/** Expands bytecode: eight codes, and then eight bytes for each that is a literal. */
async function* expand(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  { bias, little }: Records,
): AsyncGenerator<Uint8Array> {
  let held: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = joinBytes([held, chunk]);
    const slots = new Uint8Array(8 * bytes.length);
    const view = new DataView(slots.buffer);
    let [start, filled] = [0, 0];
    while (start + 8 <= bytes.length) {
      let literal = start + 8;
      let end = literal;
      for (let at = start; at < start + 8; at++) if (bytes[at] === CODE.literal) end += 8;
      if (end > bytes.length) break;
      for (let at = start; at < start + 8; at++) {
        const code = bytes[at];
        if (code === CODE.padding) continue;
        if (code === CODE.end) return yield slots.subarray(0, filled);
        if (code === CODE.literal)
          for (let byte = 0; byte < 8; byte++) slots[filled + byte] = bytes[literal++];
        else if (code === CODE.blanks) slots.fill(32, filled, filled + 8);
        else view.setFloat64(filled, code === CODE.missing ? SYSTEM_MISSING : code - bias, little);
        filled += 8;
      }
      start = end;
    }
    held = bytes.subarray(start);
    yield slots.subarray(0, filled);
  }
  ensure(held.length === 0, 'the bytecode is cut short');
}

/** The cases without compression, some whole ones at a time. */
export async function* caseRuns(
  file: Uint8Array,
  records: Records,
  reading: Reading,
): AsyncGenerator<Uint8Array> {
  const { compression, dataOffset, cases } = records;
  const caseBytes = 8 * records.slots.length;
  const stored = compression === 2 ? inflate(file, records, reading) : steps(file.subarray(dataOffset));
  let held: Uint8Array = new Uint8Array(0);
  let seen = 0;
  for await (const chunk of compression === 0 ? stored : expand(stored, records)) {
    const bytes = joinBytes([held, chunk]);
    const count = Math.floor(bytes.length / caseBytes);
    held = bytes.subarray(count * caseBytes);
    seen += count;
    yield bytes.subarray(0, count * caseBytes);
  }
  ensure(held.length === 0 && (cases < 0 || seen === cases), 'the number of cases is wrong');
}
