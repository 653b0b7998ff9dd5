import type { Diagnostic, Progress } from '@clustercert/core';
import type { Files } from '../files.js';
import type { listColumns } from './columns.js';
import type { runCommand } from './run.js';

/** What the page can ask of the worker. */
export interface Jobs {
  readonly listColumns: typeof listColumns;
  readonly runCommand: typeof runCommand;
}

export type JobName = keyof Jobs;

export interface Request<Name extends JobName = JobName> {
  readonly job: Name;
  readonly files: Files;
  readonly options: Parameters<Jobs[Name]>[1];
}

export type Answer<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

/** What the worker says while it works. */
export type News = { readonly progress: Progress } | { readonly diagnostics: readonly Diagnostic[] };

/** Any amount of news, and then an answer or an error. */
export type Reply<Name extends JobName = JobName> =
  News | { readonly answer: Answer<Name> } | { readonly error: string };
