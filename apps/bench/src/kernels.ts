import { kernelInUse } from '@clustercert/kernels';

/** A kernel to time: its column's title, and the environment that selects it. */
export interface Variant {
  readonly title: string;
  readonly env: Readonly<Record<string, string>>;
}

/** The kernel that a run would use and, if that is the native one, WebAssembly too. */
export function kernelsToTime(): Variant[] {
  const { name, description } = kernelInUse();
  const wasm = { title: 'WebAssembly', env: { CLUSTERCERT_KERNEL: 'wasm' } };
  return name === 'wasm' ? [wasm] : [{ title: description, env: {} }, wasm];
}
