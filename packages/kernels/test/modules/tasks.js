import { isMainThread } from 'node:worker_threads';
import { ClustercertError } from '@clustercert/core';

export const module = import.meta.url;

/** A counter on which the main thread waits for a worker, so that no test depends on which is quicker. */
export const createFlag = () => new Int32Array(new SharedArrayBuffer(4));

/** Holds the main thread's task until a worker has begun one. */
export async function meetWorker(flag, context) {
  if (!isMainThread) Atomics.add(flag, 0, 1);
  while (Atomics.wait(flag, 0, 0, 5) === 'timed-out') await context.progress('Waiting', 0, 1);
}

/** Squares its input. On a worker it may instead misbehave as `fault` says. */
export async function square({ flag, fault }, input, context) {
  if (flag) await meetWorker(flag, context);
  if (fault === 'bug') throw new TypeError('A bug.');
  if (!isMainThread) {
    if (fault === 'refuse') throw new ClustercertError('fit-failed', 'No fit.', { plugin: 'mine' });
    if (fault === 'exit') process.exit(1);
    while (fault === 'spin') Atomics.add(flag, 0, 1);
  }
  context.warn(`Saw ${input}.`);
  return { square: input ** 2, isMainThread, seed: context.seed, threads: context.threads };
}
