import type { Progress } from '@clustercert/core';
import type { jobs } from './jobs.js';

type Jobs = typeof jobs;

export type JobName = keyof Jobs;

export interface Request<Name extends JobName = JobName> {
  readonly job: Name;
  readonly file: File;
  readonly options: Parameters<Jobs[Name]>[1];
}

export type Answer<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

/** Any number of progress reports, and then an answer or an error. */
export type Reply<Name extends JobName = JobName> =
  { readonly progress: Progress } | { readonly answer: Answer<Name> } | { readonly error: string };
