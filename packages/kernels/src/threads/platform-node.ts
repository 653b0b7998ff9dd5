import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Addon } from '../native/addon.js';
import type { Briefing, Crew, Outcome, Platform } from './protocol.js';

/** An idle thread wakes this often, to report progress and notice a cancellation. */
const IDLE_MILLISECONDS = 50;

/** However many are asked for, more than this would only use up memory. */
const MOST_THREADS_PER_CORE = 4;

const workerFile = (): URL => new URL('./clustercert-worker.js', import.meta.url);

/** Importing the program's own entry, as when a bundler has merged a module into it, would run it again. */
function isEntry(module: string): boolean {
  try {
    return createRequire(module).resolve(process.argv[1]) === fileURLToPath(module);
  } catch {
    // Under `node -e` there is no entry file.
    return false;
  }
}

function threadLimit(wanted: number | undefined): number {
  const cores = availableParallelism();
  return Math.min(wanted ?? cores, MOST_THREADS_PER_CORE * cores);
}

function threadsFor(module: string, wanted: number | undefined): number {
  if (wanted === 1) return 1;
  try {
    const possible = typeof SharedArrayBuffer === 'function' && existsSync(workerFile()) && !isEntry(module);
    return possible ? threadLimit(wanted) : 1;
  } catch {
    // A CommonJS bundle has no import.meta.url, and a sandbox may forbid looking at files.
    return 1;
  }
}

function hire(briefing: Briefing, receive: (outcome: Outcome) => void): Crew {
  const workers: Worker[] = [];
  let sound = true;
  let wake = (): void => {};
  const stop = (): void => {
    sound = false;
    for (const worker of workers.splice(0)) void worker.terminate();
    wake();
  };
  const start = (): void => {
    // The parent's flags are left out: --input-type and --eval would keep the worker's file from loading.
    const worker = new Worker(workerFile(), { workerData: briefing, execArgv: [] });
    worker.on('message', (outcome: Outcome) => {
      receive(outcome);
      wake();
    });
    worker.on('error', stop).on('messageerror', stop).on('exit', stop).unref();
    workers.push(worker);
  };
  return {
    get sound() {
      return sound;
    },
    grow(size) {
      try {
        while (sound && workers.length < size) start();
      } catch {
        stop();
      }
    },
    listen(idle) {
      if (!idle) return setImmediate();
      return new Promise((resume) => {
        const timer = setTimeout(resume, IDLE_MILLISECONDS);
        wake = () => {
          clearTimeout(timer);
          resume();
        };
      });
    },
    stop,
  };
}

function loadAddon(): Addon {
  try {
    return createRequire(import.meta.url)(`@clustercert/native/${process.platform}-${process.arch}.node`);
  } catch {
    // It is not installed, was built for another system or is forbidden, or this is a bundle that left it behind.
    return {};
  }
}

/** Node's worker threads and addons. */
export const platform: Platform = {
  threadLimit,
  threadsFor,
  hire,
  requestedKernel: () => process.env.CLUSTERCERT_KERNEL,
  loadAddon,
};
