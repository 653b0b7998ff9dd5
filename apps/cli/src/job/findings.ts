import { ClustercertError, type Diagnostic, type Structure } from '@clustercert/core';
import { mergeWarnings, rewordMessages } from '@clustercert/core/internal';
import type { Wording } from './settings.js';

/** A result of any kind. */
export interface Warned {
  readonly diagnostics?: readonly Diagnostic[];
  readonly warnings: readonly string[];
}

/** What is learnt about the data apart from the result. Its warnings come before the result's own. */
export interface JobFindings extends Warned {
  readonly structure?: Structure;
}

/** Extra work that must not cost the user a result. If it fails, the findings are a warning that says so. */
export async function attempt(what: string, work: () => Promise<JobFindings>): Promise<JobFindings> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ClustercertError && error.code === 'aborted') throw error;
    return { warnings: [`${what} could not be run: ${(error as Error)?.message ?? error}`] };
  }
}

export function combine(first: JobFindings, second: JobFindings): JobFindings {
  return { ...first, ...second, warnings: [...first.warnings, ...second.warnings] };
}

/** What `annotate` and `rewordAssessment` do to an assessment, for a result that is plain data. */
export function withFindings<Result extends Warned>(
  result: Result,
  { diagnostics, structure, warnings }: JobFindings,
  wording: Wording,
): Result & Omit<JobFindings, 'warnings'> {
  const all = mergeWarnings(result.warnings, { warnings, diagnostics });
  return {
    ...result,
    ...(structure && { structure }),
    ...rewordMessages({ warnings: all, diagnostics }, wording),
  };
}
