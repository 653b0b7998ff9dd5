import { ClustercertError, type Diagnostic, type Distances, type Table } from '@clustercert/core';
import { rewordOptions } from '@clustercert/core/internal';
import type { DiagnoseOptions } from '@clustercert/diagnostics';
import { attempt, type JobFindings } from './findings.js';
import type { JobSettings, Wording } from './settings.js';
import type { Side } from './side-file.js';

type Checks = typeof import('@clustercert/diagnostics');

/** Runs checks on the input. A check that breaks gives a warning, or under `strict` a refusal. */
export async function runChecks(
  { ignore, strict }: Pick<JobSettings, 'ignore' | 'strict'>,
  find: (checks: Checks) => Diagnostic[],
): Promise<JobFindings> {
  const checks = await import('@clustercert/diagnostics');
  // An unknown code is the user's mistake, and no failure of a check.
  if (ignore) checks.diagnose(withoutColumns(0), { ignore });
  const findings = await attempt('The checks on the input', async () => ({
    diagnostics: find(checks),
    warnings: [],
  }));
  if (strict && !findings.diagnostics) throw new ClustercertError('invalid-data', findings.warnings[0]);
  return findings;
}

/** Of distances, only the labels are checked. */
function withoutColumns(size: number): Distances {
  return { size, between: () => 0 };
}

/** A second file has its own missing marks, so their repair belongs to its own overrides. */
export function checkSideMarks(
  { diagnose }: Checks,
  { role, file, labels, marks = [] }: Side,
  { missing, ignore }: DiagnoseOptions,
  wording: Wording,
): Diagnostic[] {
  const own = { [role]: labels, [`${role}Column`]: marks[0]?.column, marks, na: file.format?.na };
  return diagnose(withoutColumns(labels.length), { ...own, missing, ignore })
    .filter(({ code }) => code === 'missing-mark')
    .map(({ repair: { na, ...rest } = {}, ...found }) => ({
      ...found,
      message: rewordOptions(found.message, (name, value) => wording(name, value, role)),
      repair: { [`${role}Format`]: { ...file.format, na }, ...rest },
    }));
}

/** The diagnostics of a job's data and second files, worst first. */
export function checkInput(
  data: Table | Distances,
  sides: readonly Side[],
  options: DiagnoseOptions & Pick<JobSettings, 'strict'>,
  wording: Wording,
): Promise<JobFindings> {
  // Allocations are labels that a sampler made, so no check of columns applies to them.
  const subject = options.input === 'allocations' ? withoutColumns(data.size) : data;
  return runChecks(options, (checks) => [
    ...checks.diagnose(subject, options),
    ...sides.flatMap((side) => checkSideMarks(checks, side, options, wording)),
  ]);
}
