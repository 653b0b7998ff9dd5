import { type Awaitable, ClustercertError, type Context } from '@clustercert/core';
import { platform } from '#platform';
import { attempt } from './attempt.js';
import { type Crew, LIMIT, NEXT, type Outcome } from './protocol.js';

/** Independent calls of one exported function. */
export interface Tasks<Shared, Input, Output> {
  /** The `import.meta.url` of the file that exports the function. */
  readonly module: string;
  /** The name under which it is exported. */
  readonly name: string;
  /** The function itself, for this thread. Its arguments and result must survive `structuredClone`. */
  run(shared: Shared, input: Input, context: Context): Awaitable<Output>;
  /** What every call is handed. Each worker gets one copy, except of arrays on a SharedArrayBuffer. */
  readonly shared: Shared;
  readonly inputs: ArrayLike<Input>;
  /** The name under which progress is reported. */
  readonly stage: string;
}

/** The first tasks run cold, so their pace means nothing until this much time has passed. */
const WARM_UP_MILLISECONDS = 15;

/** A worker takes about half as long as this to start, so one is started for each such stretch of work left. */
const MILLISECONDS_PER_WORKER = 100;

/**
 * Runs tasks here and on workers, and hands over their outputs, warnings and errors in the order of the
 * inputs. No thread gets more than `lead` tasks a thread ahead of that order, which bounds the outputs held.
 */
export async function streamTasks<Shared, Input, Output>(
  { module, name, run, shared, inputs, stage }: Tasks<Shared, Input, Output>,
  context: Context,
  lead: number,
  collect: (output: Output, index: number) => void,
): Promise<void> {
  const total = inputs.length;
  const threads = total > 1 ? platform.threadsFor(module, context.threads) : 1;
  const counters = threads > 1 ? new Int32Array(new SharedArrayBuffer(8)) : new Int32Array(2);
  const waiting = new Map<number, Outcome>();
  const receive = (outcome: Outcome): void => void waiting.set(outcome.index, outcome);
  const began = performance.now();
  let crew: Crew | undefined;
  let collected = 0;
  let reported = 0;

  const recruit = (): void => {
    const elapsed = performance.now() - began;
    const claimed = Atomics.load(counters, NEXT);
    const left = (elapsed / Math.max(claimed, 1)) * (total - claimed);
    const wanted = Math.min(threads - 1, total - claimed, Math.floor(left / MILLISECONDS_PER_WORKER));
    if (wanted > 0 && elapsed > WARM_UP_MILLISECONDS) {
      const { seed, maxMemory } = context;
      crew ??= platform.hire?.({ module, name, shared, inputs, counters, seed, maxMemory }, receive);
      crew?.grow(wanted);
    }
  };
  // A task that reports under the job's own stage moves the bar as it goes.
  const progress = (innerStage?: string, done = 0, steps = 1): Promise<void> => {
    recruit();
    const part = innerStage === stage && steps > 0 ? done / steps : 0;
    reported = Math.min(total, Math.max(reported, collected + waiting.size + part));
    return context.progress(stage, reported, total);
  };

  /** This thread's next task, or `total` and up if there is none just now. */
  const claim = (): number => {
    // Whatever a broken crew had claimed is done again here, where a fault shows as it would with no workers.
    if (crew && !crew.sound) return collected;
    const limit = Math.min(total, collected + lead * threads);
    Atomics.store(counters, LIMIT, limit);
    if (crew) Atomics.notify(counters, LIMIT);
    return Atomics.load(counters, NEXT) < limit ? Atomics.add(counters, NEXT, 1) : total;
  };

  // For a long first task that pauses, but reports to a context of its own.
  const timer = threads > 1 ? setInterval(recruit, MILLISECONDS_PER_WORKER) : undefined;
  try {
    while (collected < total) {
      const index = claim();
      await progress();
      if (index < total)
        receive(await attempt(index, (own) => run(shared, inputs[index], own), { ...context, progress }));
      await crew?.listen(index >= total && !waiting.has(collected));
      for (let next = waiting.get(collected); next; next = waiting.get(collected)) {
        waiting.delete(collected);
        for (const warning of next.warnings) context.warn(warning);
        if (next.failure) throw new ClustercertError(next.failure.code, next.failure.message, next.failure);
        collect(next.output as Output, collected++);
      }
    }
  } finally {
    clearInterval(timer);
    crew?.stop();
  }
  await context.progress(stage, total, total);
}

/**
 * Calls a function on each input, on worker threads as well as this one, and gives the outputs in order.
 * Everything runs here when `threads` is 1, when the work is short, and where workers are not to be had.
 * A long task should await `context.progress`: that is when workers are started for the others.
 */
export async function runTasks<Shared, Input, Output>(
  tasks: Tasks<Shared, Input, Output>,
  context: Context,
): Promise<Output[]> {
  const outputs: Output[] = [];
  await streamTasks(tasks, context, tasks.inputs.length, (output) => outputs.push(output));
  return outputs;
}
