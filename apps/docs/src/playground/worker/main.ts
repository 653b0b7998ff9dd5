import { ClustercertError, type Progress } from '@clustercert/core';
import { rewordOptions } from '@clustercert/core/internal';
import { printable } from '@clustercert/io';
import { asField } from '../wording.js';
import { listColumns } from './columns.js';
import type { Jobs, Reply, Request } from './messages.js';
import { type Listeners, runCommand } from './run.js';

const MILLISECONDS_BETWEEN_REPORTS = 80;

const jobs: Jobs = { listColumns, runCommand };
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
  if (error instanceof ClustercertError) return rewordOptions(error.message, asField);
  if (error instanceof DOMException && ['NotReadableError', 'NotFoundError'].includes(error.name)) {
    return 'Cannot read the file, which may have changed since it was chosen. Choose it again.';
  }
  if (error instanceof TypeError && /dynamically imported|module script/i.test(error.message)) {
    return 'Cannot load a part of the playground. Check the connection, and reload the page.';
  }
  return `This is a fault in clustercert. Please report it, with the command and this line. ${error}`;
}

addEventListener('message', async ({ data: { job, files, options } }: MessageEvent<Request>) => {
  const listeners: Listeners = { onProgress, onDiagnostics: (diagnostics) => reply({ diagnostics }) };
  try {
    reply({ answer: await jobs[job](files, options as never, listeners) });
  } catch (error) {
    reply({ error: printable(explain(error)) });
  }
});
