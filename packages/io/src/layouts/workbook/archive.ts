import { ClustercertError, counted } from '@clustercert/core';
import { isSwollen } from '../../bytes/gzip.js';
import { joinBytes } from '../../bytes/source.js';
import { LIMITS } from '../../limits.js';
import type { Reading } from '../../reading.js';
import { damagedWorkbook, oversizedWorkbook } from './errors.js';
import { parseXml, type XmlVisitor } from './xml.js';
import { unzipEntry, type ZipEntry, zipEntries } from './zip.js';

const MOST_ENTRIES = 10_000;

/** A workbook's XML parts. Only those that are visited are unpacked. */
export interface Archive {
  has(part: string): boolean;
  visit(part: string, visitor: XmlVisitor): Promise<void>;
}

/** Names of parts ignore case, and some writers put backslashes in them. */
function partKey(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** A zip's directory is at its end, so the packed file is held whole. */
async function wholeFile(chunks: AsyncIterable<Uint8Array>, reading: Reading): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    size += chunk.length;
    if (size > LIMITS.workbook)
      throw oversizedWorkbook(`the workbook is over the limit of ${LIMITS.workbook / 1e6} MB`, reading);
  }
  return joinBytes(pieces);
}

function listParts(zip: Uint8Array, reading: Reading): Map<string, ZipEntry> {
  const parts = new Map<string, ZipEntry>();
  try {
    for (const entry of zipEntries(zip)) if (parts.set(partKey(entry.name), entry).size > MOST_ENTRIES) break;
  } catch {
    throw damagedWorkbook(reading);
  }
  if (parts.size <= MOST_ENTRIES) return parts;
  throw oversizedWorkbook(`the workbook is over the limit of ${counted(MOST_ENTRIES, 'part')}`, reading);
}

export async function openArchive(chunks: AsyncIterable<Uint8Array>, reading: Reading): Promise<Archive> {
  const zip = await wholeFile(chunks, reading);
  const parts = listParts(zip, reading);
  let unpacked = 0;
  // The limit counts bytes as they unpack, since the sizes that an archive declares may be false.
  async function* unpack(entry: ZipEntry): AsyncGenerator<Uint8Array> {
    let done = 0;
    try {
      for await (const piece of unzipEntry(zip, entry)) {
        done += piece.length;
        unpacked += piece.length;
        if (unpacked > LIMITS.workbookUnpacked || isSwollen(unpacked, zip.length)) {
          const limit = `${LIMITS.workbookUnpacked / 1e9} GB or ${LIMITS.expansion} times its size`;
          throw oversizedWorkbook(`the workbook unpacks to more than the limit of ${limit}`, reading);
        }
        await reading.context.progress('Reading the sheet', done, Math.max(done, entry.size));
        yield piece;
      }
    } catch (error) {
      throw error instanceof ClustercertError ? error : damagedWorkbook(reading);
    }
  }
  return {
    has: (part) => parts.has(partKey(part)),
    async visit(part, visitor) {
      const entry = parts.get(partKey(part));
      if (!entry) throw damagedWorkbook(reading);
      await parseXml(unpack(entry), visitor, reading);
    },
  };
}
