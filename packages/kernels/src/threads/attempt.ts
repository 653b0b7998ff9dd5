import { type Awaitable, ClustercertError, type Context } from '@clustercert/core';
import type { Outcome } from './protocol.js';

/** Runs one task in the same way on every thread: with no threads of its own, and its warnings set aside. */
export async function attempt(
  index: number,
  task: (context: Context) => Awaitable<unknown>,
  context: Context,
): Promise<Outcome> {
  const warnings: string[] = [];
  try {
    const output = await task({ ...context, threads: 1, warn: (message) => void warnings.push(message) });
    return { index, warnings, output };
  } catch (error) {
    if (!(error instanceof ClustercertError) || error.code === 'aborted') throw error;
    const { code, message, plugin, cause } = error;
    return { index, warnings, failure: { code, message, plugin, cause } };
  }
}
