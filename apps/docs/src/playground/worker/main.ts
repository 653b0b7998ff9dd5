import { ClustercertError, type Progress } from '@clustercert/core';
import { printable } from '@clustercert/io';
import { jobs } from './jobs.js';
import type { Reply, Request } from './messages.js';

const MILLISECONDS_BETWEEN_REPORTS = 80;

let reported = { stage: '', at: 0 };

function reply(message: Reply): void {
  postMessage(message);
}

function onProgress(progress: Progress): void {
  const at = performance.now();
  if (progress.stage === reported.stage && at - reported.at < MILLISECONDS_BETWEEN_REPORTS) return;
  reported = { stage: progress.stage, at };
  reply({ progress });
}

function explain(error: unknown): string {
  if (error instanceof ClustercertError) return error.message;
  if (error instanceof DOMException && ['NotReadableError', 'NotFoundError'].includes(error.name)) {
    return 'Cannot read the file, which may have changed since it was chosen. Choose it again.';
  }
  return `This is a fault in clustercert. Please report it, with the command and this line. ${error}`;
}

addEventListener('message', async ({ data: { job, file, options } }: MessageEvent<Request>) => {
  try {
    reply({ answer: await jobs[job](file, options as never, { onProgress }) });
  } catch (error) {
    reply({ error: printable(explain(error)) });
  }
});
