import { BINARY } from './binary.generated.js';

/** The kernels of assembly/, each of which measures from four rows to many. */
export type KernelName =
  | 'euclidean'
  | 'euclideanByProducts'
  | 'halfSquared'
  | 'manhattan'
  | 'brayCurtis'
  | 'gower'
  | 'mismatch'
  | 'rootMismatch'
  | 'jaccard';

/** The compiled assembly/. Every argument is an address or a count, as described there. */
export type Machine = Record<
  KernelName | 'interleave' | 'center' | 'addSums' | 'addSquares',
  (...places: number[]) => void
> & {
  readonly memory: WebAssembly.Memory;
};

const PAGE_BYTES = 65536;

let instance: Machine | null | undefined;

/**
 * This thread's one instance, or null where WebAssembly or its SIMD is missing or forbidden.
 * Its memory is scratch space: nothing in it is relied on past an `await`.
 */
export function loadMachine(): Machine | null {
  if (instance !== undefined) return instance;
  try {
    const bytes = Uint8Array.from(atob(BINARY), (character) => character.charCodeAt(0));
    instance = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Machine;
  } catch {
    instance = null;
  }
  return instance;
}

/** The machine's memory, grown to at least this size. Earlier views of it may no longer be used. */
export function reserve({ memory }: Machine, bytes: number): ArrayBuffer {
  const lacking = bytes - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return memory.buffer;
}
