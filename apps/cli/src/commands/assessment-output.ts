import { basename } from 'node:path';
import type { Assessment } from '@clustercert/core';
import { csvChunks, type Dataset, jsonChunks } from '@clustercert/io';
import { deliver } from '../files/outputs.js';
import type { Flags } from '../flags/flags.js';
import { commandLine } from '../job/command-line.js';
import type { Session } from '../terminal/session.js';
import { assessmentText } from '../text/assessment.js';
import type { Setting } from '../text/method.js';

/** What to call an input in a heading. */
export function titleOf(path: string): string {
  return path === '-' ? 'standard input' : basename(path);
}

/** Writes and prints the result of `score`, `predict` or `merge`. */
export function deliverAssessment(
  result: Assessment,
  setting: Setting & Pick<Dataset, 'kept' | 'embedding'>,
  flags: Flags,
  session: Session,
): Promise<void> {
  const { title, notes, kept, embedding } = setting;
  const html = async (): Promise<string[]> => {
    const { assessmentReport } = await import('@clustercert/report');
    return [await assessmentReport(result, { title, notes, embedding, command: commandLine(session.argv) })];
  };
  return deliver(
    {
      text: () => [assessmentText(result, setting)],
      table: (format) => csvChunks(result, { ...format, kept }),
      json: () => jsonChunks(result),
      html,
    },
    result,
    flags,
    session,
  );
}
