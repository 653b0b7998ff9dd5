import { once } from 'node:events';
import { constants } from 'node:os';
import { type Diagnostic, type Progress, SUMS_STAGE } from '@clustercert/core';
import { printable } from '@clustercert/io';
import { createProgressBar } from './progress-bar.js';

/** The terminal, for the length of one command. */
export interface Session {
  /** The command as it was typed, for a report to repeat. */
  readonly argv: readonly string[];
  /** Whether a refusal comes with its stack trace. */
  debug?: boolean;
  /** Diagnostics that have not been shown yet. A refusal shows them. */
  diagnostics?: readonly Diagnostic[];
  onProgress(progress: Progress): void;
  /** Says this once, if averaging distances turns out to be slow. */
  adviseWhenSlow(advice: string): void;
  /** One line on standard error. */
  say(line: string): void;
  print(chunks: Iterable<string>): Promise<void>;
  /** Runs work that must tidy up after itself before Ctrl-C ends the process. */
  protect(work: (signal: AbortSignal) => Promise<void>): Promise<void>;
  /** Lets Ctrl-C end the process outright, for code that may never pause to hear it. */
  releaseSignals(): void;
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const SLOW_SECONDS = 10;

export function createSession(argv: readonly string[]): Session {
  const bar = createProgressBar(process.stderr);
  let advice: string | undefined;
  let tidying: AbortController | undefined;
  const say = (line: string): void => {
    bar.clear();
    process.stderr.write(`${printable(line)}\n`);
  };
  const stop = (signal: (typeof SIGNALS)[number]): void => {
    if (tidying) tidying.abort(signal);
    else {
      say('Cancelled.');
      process.exit(128 + constants.signals[signal]);
    }
  };
  const listen = (how: 'on' | 'off'): void => {
    for (const signal of SIGNALS) process[how](signal, stop);
  };
  listen('on');
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // The reader has all that it wants, as with `| head`.
    if (error.code === 'EPIPE') process.exit(0);
    say(`error: Cannot write to standard output: ${error.message}.`);
    process.exit(2);
  });
  process.stderr.on('error', () => {});
  return {
    argv,
    say,
    onProgress(progress) {
      const left = bar.update(progress) ?? 0;
      if (!advice || progress.stage !== SUMS_STAGE || left < SLOW_SECONDS) return;
      say(advice);
      advice = undefined;
    },
    adviseWhenSlow(text) {
      advice = text;
    },
    async print(chunks) {
      bar.clear();
      for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    },
    async protect(work) {
      listen('off');
      listen('on');
      tidying = new AbortController();
      const { signal } = tidying;
      try {
        await work(signal);
      } finally {
        tidying = undefined;
        if (signal.aborted) stop(signal.reason);
      }
    },
    releaseSignals: () => listen('off'),
  };
}
