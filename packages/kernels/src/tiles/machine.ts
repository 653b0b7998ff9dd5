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
  | KernelName
  | 'interleave'
  | 'center'
  | 'addSums'
  | 'addWeightedSums'
  | 'addSquares'
  | 'squaresFromOne'
  | 'squaresToOne',
  (...places: number[]) => void
> & {
  sweep(...places: number[]): number;
  readonly memory: WebAssembly.Memory;
};

const PAGE_BYTES = 65536;

/**
 * Growing a memory detaches its buffer, after which V8 checks every typed-array access in the whole thread.
 * So memory starts large enough for ordinary work; pages that are never touched cost nothing.
 */
const SCRATCH_BYTES = 2 ** 25;

let compiled: WebAssembly.Module | undefined;
let scratch: Machine | null | undefined;

/** An instance with a memory of its own, or null where WebAssembly or its SIMD is missing or forbidden. */
export function createMachine(bytes: number): Machine | null {
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(BINARY), (character) => character.charCodeAt(0)),
    );
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return { ...new WebAssembly.Instance(compiled, { env: { memory } }).exports, memory } as Machine;
  } catch {
    return null;
  }
}

/** This thread's shared instance. Its memory is scratch space: nothing in it is relied on past an `await`. */
export function loadMachine(): Machine | null {
  if (scratch === undefined) scratch = createMachine(SCRATCH_BYTES);
  return scratch;
}

/** The machine's memory, grown to at least this size. Earlier views of it may no longer be used. */
export function reserve({ memory }: Machine, bytes: number): ArrayBuffer {
  const lacking = bytes - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return memory.buffer;
}
