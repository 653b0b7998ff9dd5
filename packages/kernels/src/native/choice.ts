import { ClustercertError, type Matrix, quote } from '@clustercert/core';
import { platform } from '#platform';
import { loadMachine } from '../tiles/machine.js';
import { type Addon, INSTRUCTION_SETS, type InstructionSet, type NativeLoops } from './addon.js';

/** The code that measures distances. */
export interface Kernel {
  /** An instruction set of @clustercert/native, or `wasm`; `javascript` where there is neither. */
  readonly name: InstructionSet | 'wasm' | 'javascript';
  /** The same in words, such as "native (AVX-512)". */
  readonly description: string;
}

const DESCRIPTIONS: Readonly<Record<Kernel['name'], string>> = {
  avx512: 'native (AVX-512)',
  avx2: 'native (AVX2)',
  portable: 'native (portable)',
  wasm: 'WebAssembly (wasm)',
  javascript: 'JavaScript',
};

let addon: Addon | undefined;

/** The fastest that is at hand, unless CLUSTERCERT_KERNEL names another. */
function instructionSet(): InstructionSet | undefined {
  const requested = platform.requestedKernel?.();
  if (requested === 'wasm') return undefined;
  addon ??= platform.loadAddon?.() ?? {};
  const available = INSTRUCTION_SETS.filter((name) => addon?.[name]);
  if (!requested) return available[0];
  const chosen = available.find((name) => requested === name || requested === 'native');
  if (chosen) return chosen;
  const choices = [...(available.length > 0 ? ['native', ...available] : []), 'wasm'];
  throw new ClustercertError(
    'invalid-option',
    `CLUSTERCERT_KERNEL is ${quote(requested)}, but no such kernel is available here. Unset it, or choose from: ${choices.join(', ')}.`,
  );
}

/** The native loops for these points, if they are in use. They need at least one column. */
export function nativeLoops({ columns }: Matrix): NativeLoops | undefined {
  const name = instructionSet();
  return name && columns > 0 ? addon?.[name] : undefined;
}

/**
 * The kernel that numeric distances, k-means and Ward's linkage use. In Node, the environment variable
 * `CLUSTERCERT_KERNEL` can force `wasm`, `native`, `avx512`, `avx2` or `portable`. One that is not available is an error.
 */
export function kernelInUse(): Kernel {
  const name = instructionSet() ?? (loadMachine() ? 'wasm' : 'javascript');
  return { name, description: DESCRIPTIONS[name] };
}
