import { crc32 } from '../../bytes/crc.js';
import { inflateGzip } from '../../bytes/inflate.js';

/** One file in a zip archive, as the central directory describes it (PKWARE's APPNOTE, section 4.3). */
export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where its local header starts. */
  readonly offset: number;
}

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const METHOD = { stored: 0, deflated: 8 };
/** A field with this value has its real one among the Zip64 fields. */
const IN_ZIP64 = 0xffffffff;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, METHOD.deflated, 0, 0, 0, 0, 0, 0, 0xff);
const STEP_BYTES = 2 ** 15;

function viewOf(zip: Uint8Array): DataView {
  return new DataView(zip.buffer, zip.byteOffset, zip.length);
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== SIGNATURE.end) end--;
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURE.zip64Locator)
    return view.getUint32(end + 16, true);
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

/** The entries of an archive. It throws a RangeError if the directory is absent or points outside the file. */
export function* zipEntries(zip: Uint8Array): Generator<ZipEntry> {
  const view = viewOf(zip);
  const short = (at: number): number => view.getUint16(at, true);
  for (let at = directoryStart(view); view.getUint32(at, true) === SIGNATURE.entry; ) {
    const extras = at + 46 + short(at + 28);
    let zip64 = extras;
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = view.getUint32(at + field, true);
      if (value !== IN_ZIP64) return value;
      if (zip64 === extras) {
        while (short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
        zip64 += 4;
      } else zip64 += 8;
      return Number(view.getBigUint64(zip64, true));
    });
    const name = new TextDecoder().decode(zip.subarray(at + 46, extras));
    yield { name, method: short(at + 10), crc: view.getUint32(at + 16, true), size, packedSize, offset };
    at = extras + short(at + 30) + short(at + 32);
  }
}

function* inSteps(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += STEP_BYTES)
    yield bytes.subarray(start, start + STEP_BYTES);
}

/** An entry's content in pieces. It throws if the content does not match its checksum. */
export async function* unzipEntry(zip: Uint8Array, entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const { offset, method, crc, size, packedSize } = entry;
  const view = viewOf(zip);
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = zip.subarray(start, start + packedSize);
  if (method === METHOD.stored && crc32(packed) === crc) return yield* inSteps(packed);
  if (method !== METHOD.deflated) throw new Error('A zip entry is damaged, or packed in an unknown way.');
  // Framed as gzip, the same bytes have their checksum and size verified as they are unpacked.
  const trailer = new Uint8Array(8);
  viewOf(trailer).setUint32(0, crc, true);
  viewOf(trailer).setUint32(4, size, true);
  async function* framed(): AsyncGenerator<Uint8Array> {
    yield GZIP_HEADER;
    yield* inSteps(packed);
    yield trailer;
  }
  yield* inflateGzip(framed());
}
