import { createRequire } from 'node:module';
import { onTestFinished, vi } from 'vitest';

function loadAddon() {
  try {
    return createRequire(import.meta.url)(`@clustercert/native/${process.platform}-${process.arch}.node`);
  } catch {
    return {};
  }
}

/** The loops of each instruction set that this machine has. There are none if the addon was not built. */
export const ADDON = loadAddon();

export const NATIVE = Object.keys(ADDON);

export const KERNELS = [...NATIVE, 'wasm'];

/** Forces a kernel until the current test ends. */
export function useKernel(name: string): void {
  vi.stubEnv('CLUSTERCERT_KERNEL', name);
  onTestFinished(() => void vi.unstubAllEnvs());
}
