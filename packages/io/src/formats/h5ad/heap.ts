import { ensure } from '../damage.js';

/** "GCOL" and the version. */
const SIGNATURE = [0x47, 0x43, 0x4f, 0x4c, 1];
const HEADER_BYTES = 16;

type Read = (start: number, end: number) => Uint8Array;

/** Walks a global heap collection as the library will (HDF5 File Format Specification, III.E). */
function checkCollection(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = HEADER_BYTES; at + HEADER_BYTES <= bytes.length; ) {
    const [index, size] = [view.getUint16(at, true), view.getUint32(at + 8, true)];
    // Object 0 is the free space, and its size includes its header.
    const step = index === 0 ? size : HEADER_BYTES + 8 * Math.ceil(size / 8);
    ensure(step > 0 && at + step <= bytes.length, 'bad object in a global heap');
    at += step;
  }
}

/**
 * Strings are kept in global heaps, and the library loops for ever on one that has an object of no size.
 * This gives a `read` that throws rather than hand it such a heap.
 */
export function checkingHeaps(read: Read, fileSize: number): Read {
  return (start, end) => {
    const bytes = read(start, end);
    if (bytes.length < HEADER_BYTES || SIGNATURE.some((byte, at) => bytes[at] !== byte)) return bytes;
    const size = new DataView(bytes.buffer, bytes.byteOffset).getUint32(8, true);
    ensure(start + size <= fileSize, 'a global heap runs past the end');
    checkCollection(size <= bytes.length ? bytes.subarray(0, size) : read(start, start + size));
    return bytes;
  };
}
