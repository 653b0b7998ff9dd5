import { Module as hdf5, ready } from 'h5wasm';
import { ensure } from '../damage.js';

// The HDF5 library, compiled to WebAssembly. The build for browsers also runs in Node, and sees no real file.
// Nothing may use it before `ready`. A top-level await would rule out bundles that are not ES modules.
export { hdf5, ready };

/** The parts of Emscripten's file system that are replaced here. Its declarations leave them out. */
interface Streamed {
  stream_ops: object;
  usedBytes?: number;
}
interface Files {
  create(path: string): Streamed;
  getStream(descriptor: number): Streamed;
  unlink(path: string): void;
}
const files = (): Files => hdf5.FS as unknown as Files;

const STANDARD_ERROR = 2;

let mounted = 0;
/** What has gone wrong in the call that is running. */
let failure: unknown;

/**
 * Makes calls to the library, and throws if one fails. h5wasm passes over most failures, which the library
 * reports only by printing. Its own remedy throws through C, which leaves the library's stack in disorder.
 */
export function checked<Result>(calls: () => Result): Result {
  const stream = files().getStream(STANDARD_ERROR);
  const printing = stream.stream_ops;
  stream.stream_ops = {
    write(_: unknown, bytes: Int8Array, offset: number, length: number) {
      failure ??= new Error(new TextDecoder().decode(bytes.slice(offset, offset + length)));
      return length;
    },
  };
  try {
    const result = calls();
    if (failure) throw failure;
    return result;
  } finally {
    failure = undefined;
    stream.stream_ops = printing;
  }
}

/** Lends the library some memory to write to, and reads it before it is freed. */
export function withMemory<Result>(
  size: number,
  write: (address: bigint) => void,
  read: (bytes: Uint8Array, address: bigint) => Result,
): Result {
  const address = hdf5._malloc(Math.max(1, size)) >>> 0;
  ensure(size < 2 ** 31 && address !== 0, 'out of memory');
  try {
    hdf5.HEAPU8.fill(0, address, address + size);
    checked(() => write(BigInt(address)));
    return read(hdf5.HEAPU8.slice(address, address + size), BigInt(address));
  } finally {
    hdf5._free(address);
  }
}

/** Shows the library a file whose bytes are fetched as it asks for them. */
export function mount(
  size: number,
  read: (start: number, end: number) => Uint8Array,
): { path: string; unmount(): void } {
  const path = `/clustercert-${mounted++}.h5`;
  const node = files().create(path);
  node.usedBytes = size;
  node.stream_ops = {
    ...node.stream_ops,
    read(_: unknown, memory: Int8Array, offset: number, length: number, position: number) {
      try {
        const bytes = read(Math.min(position, size), Math.min(position + length, size));
        new Uint8Array(memory.buffer).set(bytes, offset);
        return bytes.length;
      } catch (error) {
        // The library takes this for the end of the file, and `checked` throws once it has returned.
        failure ??= error;
        return 0;
      }
    },
  };
  return { path, unmount: () => files().unlink(path) };
}
