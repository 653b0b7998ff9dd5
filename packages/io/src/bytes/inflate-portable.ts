import { Gunzip } from 'fflate';
import { crc32 } from './crc.js';
import { joinBytes } from './source.js';

/** Deflate expands about a thousandfold at most, so one step gives no more than 32 MB. */
const STEP_BYTES = 2 ** 15;
/** Enough to look back over the next member's header, whose extra field may take 64 kB. */
const LOOK_BACK_BYTES = 2 ** 17;
const TRAILER_BYTES = 8;

/** gzip where there is no zlib. fflate finds the members but skips their trailers, so those are checked here. */
export async function* inflatePortably(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let recent: Uint8Array = new Uint8Array(0);
  let [taken, crc, size] = [0, 0, 0];
  const endMember = (end: number): void => {
    const start = recent.length - (taken - end) - TRAILER_BYTES;
    const trailer = new DataView(recent.buffer, recent.byteOffset, recent.length);
    if (start < 0 || trailer.getUint32(start, true) !== crc || trailer.getUint32(start + 4, true) !== size)
      throw new Error('A gzip member does not match its checksum.');
    [crc, size] = [0, 0];
  };
  const gunzip = new Gunzip((bytes) => {
    [crc, size] = [crc32(bytes, crc), (size + bytes.length) >>> 0];
    if (bytes.length > 0) ready.push(bytes);
  });
  gunzip.onmember = endMember;
  for await (const chunk of packed) {
    for (let start = 0; start < chunk.length; start += STEP_BYTES) {
      const step = chunk.subarray(start, start + STEP_BYTES);
      recent = joinBytes([recent.subarray(-LOOK_BACK_BYTES), step]);
      taken += step.length;
      gunzip.push(step);
      yield* ready.splice(0);
    }
  }
  endMember(taken);
}
