import type { Context, ErrorCode } from '@clustercert/core';
import type { Addon } from '../native/addon.js';

/** Places in a job's shared counters: the next task to claim, and the first too far ahead to start. */
export const NEXT = 0;
export const LIMIT = 1;

/** All that a worker is told. */
export interface Briefing extends Pick<Context, 'seed' | 'maxMemory'> {
  readonly module: string;
  readonly name: string;
  readonly shared: unknown;
  readonly inputs: ArrayLike<unknown>;
  readonly counters: Int32Array;
}

/** How one task ended. A ClustercertError travels as its fields, because cloning would drop them. */
export interface Outcome {
  readonly index: number;
  readonly warnings: readonly string[];
  readonly output?: unknown;
  readonly failure?: {
    readonly code: ErrorCode;
    readonly message: string;
    readonly plugin?: string;
    readonly cause?: unknown;
  };
}

/** The workers of one job. */
export interface Crew {
  /** False once one has failed to start or has crashed. All are then stopped. */
  readonly sound: boolean;
  /** Starts workers until there are this many. */
  grow(size: number): void;
  /** Lets outcomes arrive. When `idle`, waits a short while for one. */
  listen(idle: boolean): Promise<void>;
  stop(): void;
}

/** What the host offers by way of threads and native code. */
export interface Platform {
  /** The most threads worth starting, this one included. */
  threadLimit(wanted: number | undefined): number;
  /** How many threads can run a module's tasks, this one included. */
  threadsFor(module: string, wanted: number | undefined): number;
  hire?(briefing: Briefing, receive: (outcome: Outcome) => void): Crew;
  /** The kernel that the environment asks for, if any. */
  requestedKernel?(): string | undefined;
  /** The native loops that this processor can run. There are none if the addon is absent or will not load. */
  loadAddon?(): Addon;
}
