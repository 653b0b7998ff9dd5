import type { Context } from '@clustercert/core';
import { platform } from '#platform';

/** A call to the addon cannot be interrupted, so a batch is sized to take about this long. */
const BATCH_MILLISECONDS = 50;

/**
 * Works through `total` tasks on native threads, pausing between batches for progress and cancellation.
 * `run(start, end, threads)` does the tasks from `start`, up to `end` at most, and says where it stopped.
 */
export async function inBatches(
  total: number,
  context: Context,
  stage: string,
  run: (start: number, end: number, threads: number) => number,
): Promise<void> {
  const threads = platform.threadLimit(context.threads);
  for (let done = 0, each = 1; done < total; ) {
    await context.progress(stage, done, total);
    const began = performance.now();
    done = run(done, Math.min(total, done + each * threads), threads);
    // Tasks differ in size, so a quick batch is weak evidence about the next.
    const growth = Math.min(2, BATCH_MILLISECONDS / (performance.now() - began));
    each = Math.min(64, Math.ceil(each * growth));
  }
  await context.progress(stage, total, total);
}
