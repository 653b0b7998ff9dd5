import { type Catalog, ClustercertError, counted } from '@clustercert/core';
import { rewordMessages } from '@clustercert/core/internal';
import { openFile } from '@clustercert/io/node';
import { loadJob } from '../files/inputs.js';
import type { Flags } from '../flags/flags.js';
import { asFlag } from '../job/command-line.js';
import type { JobFindings } from '../job/findings.js';
import type { Job } from '../job/job.js';
import type { Session } from '../terminal/session.js';

/** Under `--strict`, any diagnostic ends the command before it writes anything. */
function enforceStrict({ diagnostics = [] }: JobFindings, { strict }: Flags): void {
  if (!strict || diagnostics.length === 0) return;
  const codes = [...new Set(diagnostics.map(({ code }) => code))];
  throw new ClustercertError(
    'invalid-data',
    `The input has ${counted(diagnostics.length, 'diagnostic')}, and --strict allows none. Apply the fix that each warning gives or, if the input is right, add ${asFlag('ignore', codes)}`,
  );
}

/** Keeps the diagnostics for the session to show if the command is refused, since they often give the cause. */
export function noteDiagnostics(findings: JobFindings, flags: Flags, session: Session): void {
  session.diagnostics = rewordMessages(findings, asFlag).diagnostics;
  enforceStrict(findings, flags);
}

/** The first steps of `score`, `compare` and `choose-k`. */
export async function startJob(path: string, flags: Flags, catalog: Catalog, session: Session): Promise<Job> {
  const job = await loadJob(await openFile(path), flags, catalog, session);
  noteDiagnostics(job.findings, flags, session);
  return job;
}

/** With no more rows than this, a sample of 500 from each of two clusters would be all of them. */
const TOO_FEW_TO_SAMPLE = 1000;

export function adviseSampling({ data, options: { sample, counts, weights } }: Job, session: Session): void {
  if (sample !== undefined || counts || weights || data.size <= TOO_FEW_TO_SAMPLE) return;
  session.adviseWhenSlow(
    'note: The exact result needs every pair of rows. --sample 500 gives a quick estimate with standard errors.',
  );
}
