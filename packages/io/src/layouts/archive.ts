import { ClustercertError } from '@clustercert/core';
import { Unzip, UnzipInflate } from 'fflate';
import { joinBytes } from '../bytes/source.js';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';

/** Deflate expands about a thousandfold at most, so one step of this size cannot overshoot the limit by much. */
const STEP_BYTES = 2 ** 13;
const MOST_ENTRIES = 10_000;

export function damagedWorkbook(reading: Reading): ClustercertError {
  return reading.error(
    'invalid-data',
    'the workbook is damaged or cut short. Save it again as .xlsx, or as CSV.',
  );
}

/** The XML parts of a workbook. The limit counts bytes as they unpack, since an archive's sizes may lie. */
export async function unpackParts(
  chunks: AsyncIterable<Uint8Array>,
  reading: Reading,
): Promise<Map<string, Uint8Array>> {
  const parts = new Map<string, Uint8Array>();
  let [packed, unpacked, entries, unfinished] = [0, 0, 0, 0];
  const requireSmall = (): void => {
    const swollen = unpacked > LIMITS.freelyUnpacked && unpacked > packed * LIMITS.expansion;
    if (!swollen && Math.max(packed, unpacked) <= LIMITS.workbook && entries <= MOST_ENTRIES) return;
    throw reading.error(
      'too-large',
      `the workbook unpacks to more than the limit, which is ${LIMITS.workbook / 1e6} MB and ${LIMITS.expansion} times its size. Save the sheet as CSV.`,
    );
  };
  const archive = new Unzip((entry) => {
    entries++;
    const name = entry.name.replaceAll('\\', '/');
    if (!/^xl\/.*\.(?:xml|rels)$/.test(name)) return;
    const pieces: Uint8Array[] = [];
    unfinished++;
    entry.ondata = (error, piece, last) => {
      if (error) throw error;
      pieces.push(piece);
      unpacked += piece.length;
      requireSmall();
      if (!last) return;
      parts.set(name, joinBytes(pieces));
      unfinished--;
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  const push = (bytes: Uint8Array, last: boolean): void => {
    packed += bytes.length;
    requireSmall();
    try {
      archive.push(bytes, last);
    } catch (error) {
      throw error instanceof ClustercertError ? error : damagedWorkbook(reading);
    }
  };
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += STEP_BYTES)
      push(chunk.subarray(start, start + STEP_BYTES), false);
  }
  push(new Uint8Array(0), true);
  if (unfinished > 0) throw damagedWorkbook(reading);
  if (parts.has('xl/workbook.xml')) return parts;
  throw reading.error(
    'invalid-data',
    'the zip archive is not a whole .xlsx workbook. Unpack it, or save the data as .xlsx or CSV.',
  );
}
