import { ClustercertError } from './errors.js';
import { option } from './option-names.js';
import { checkOptions, type OptionDeclarations } from './options.js';

/** How far one stage of the work has come. */
export interface Progress {
  readonly stage: string;
  readonly done: number;
  readonly total: number;
}

/** Settings that all long work shares. */
export interface RunOptions {
  /** Seeds everything random. Default 1. */
  readonly seed?: number;
  /** The most threads to use. Default: all cores. Results do not depend on it. */
  readonly threads?: number;
  /** The largest matrix of pairs to hold, in gigabytes. Default 4. */
  readonly maxMemory?: number;
  /** Cancels the work, which then throws an error with the code `aborted`. */
  readonly signal?: AbortSignal;
  /** Called as each long stage advances. */
  readonly onProgress?: (progress: Progress) => void;
}

/** What a method is handed beside its data. */
export interface Context {
  readonly seed: number;
  /** Undefined means all cores. */
  readonly threads: number | undefined;
  readonly maxMemory: number;
  readonly signal: AbortSignal | undefined;
  /** Adds a sentence to the result's warnings. */
  warn(message: string): void;
  /** Await this in long loops: it reports progress, lets other work run, and throws once cancelled. */
  progress(stage: string, done: number, total: number): Promise<void>;
}

const DECLARED = {
  seed: { type: 'integer', default: 1 },
  threads: { type: 'integer', min: 1 },
  maxMemory: { type: 'number', above: 0, default: 4 },
} as const satisfies OptionDeclarations;

/** The run options but the seed, which whatever follows an assessment takes from it. */
export const RUN_NAMES = ['threads', 'maxMemory', 'signal', 'onProgress'];

const MILLISECONDS_BETWEEN_PAUSES = 50;

/** A context for calling methods directly. Warnings are appended to `warnings`, each once. */
export function createContext(options: RunOptions = {}, warnings: string[] = []): Context {
  const { signal, onProgress, seed, threads, maxMemory } = options;
  let lastPause = performance.now();
  return {
    ...checkOptions(DECLARED, { seed, threads, maxMemory }),
    signal,
    warn(message) {
      if (!warnings.includes(message)) warnings.push(message);
    },
    async progress(stage, done, total) {
      onProgress?.({ stage, done, total });
      if (performance.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES) {
        await new Promise((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
        lastPause = performance.now();
      }
      if (signal?.aborted) throw new ClustercertError('aborted', 'Cancelled.', { cause: signal.reason });
    },
  };
}

/** Refuses, before anything is allocated, work that needs more than the context allows. */
export function requireMemory(bytes: number, context: Context, what: string, wayRound: string): void {
  if (bytes <= context.maxMemory * 1e9) return;
  throw new ClustercertError(
    'too-large',
    `${what} would take ${Number((bytes / 1e9).toPrecision(3))} GB, over the limit of ${context.maxMemory} GB. ${wayRound}, or raise ${option('maxMemory')}.`,
  );
}
