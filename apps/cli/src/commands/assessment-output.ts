import type { Assessment } from '@clustercert/core';
import { rewordAssessment } from '@clustercert/core/internal';
import { csvChunks, jsonChunks } from '@clustercert/io';
import { deliver } from '../files/outputs.js';
import type { Flags } from '../flags/flags.js';
import { asFlag } from '../flags/wording.js';
import { commandLine } from '../job/command-line.js';
import type { Session } from '../terminal/session.js';
import { assessmentText } from '../text/assessment.js';
import type { Setting } from '../text/method.js';

/** What to call an input in a heading. */
export function titleOf(path: string): string {
  return path === '-' ? 'standard input' : (path.split(/[\\/]/).at(-1) as string);
}

/** Writes and prints the result of `score`, `predict` or `merge`. */
export function deliverAssessment(
  assessment: Assessment,
  setting: Setting,
  flags: Flags,
  session: Session,
): Promise<void> {
  const result = rewordAssessment(assessment, asFlag);
  const { title, notes } = setting;
  const html = async (): Promise<string[]> => {
    const { assessmentReport } = await import('@clustercert/report');
    return [await assessmentReport(result, { title, notes, command: commandLine(session.argv) })];
  };
  return deliver(
    {
      text: () => [assessmentText(result, setting)],
      csv: () => csvChunks(result),
      json: () => jsonChunks(result),
      html,
    },
    result.warnings,
    flags,
    session,
  );
}
