import { type OptionFormat, option, rewordOptions } from '../base/option-names.js';
import { pickOptions } from '../base/options.js';
import type { Findings } from '../formats/findings.js';
import type { AssessmentJson } from '../formats/result.js';
import { type Assessment, makeResult, stagesOf } from '../pipeline/result.js';

/** Findings to add to a result, with any warnings that should come before its own. */
export interface Annotations extends Findings {
  readonly warnings?: readonly string[];
}

/** A copy of a result that also holds diagnostics, the test for clusters, profiles or reasons. No number changes. */
export function annotate(assessment: Assessment, { warnings = [], ...findings }: Annotations): Assessment {
  const stages = stagesOf(assessment);
  const { diagnostics = [] } = findings;
  const added = [...warnings, ...diagnostics.map(({ message }) => message)];
  // A warning that recommends a diagnostic's repair is about the same cause.
  const repairs = diagnostics.flatMap(({ repair = {} }) =>
    Object.entries(repair).map((entry) => option(...entry)),
  );
  const isOther = (warning: string): boolean => !repairs.some((repair) => warning.includes(repair));
  const after = (earlier: readonly string[]): string[] => [
    ...new Set([...added, ...earlier.filter(isOther)]),
  ];
  return makeResult({
    ...stages,
    findings: {
      ...stages.findings,
      ...pickOptions(findings, ['diagnostics', 'structure', 'profiles', 'reasons']),
    },
    warnings: after(stages.warnings),
    assessed: stages.assessed && { ...stages.assessed, warnings: after(stages.assessed.warnings) },
  });
}

/** The warnings and diagnostics of any result, with each option that they name written by `format`. */
export function rewordMessages(
  { warnings, diagnostics }: Pick<AssessmentJson, 'warnings' | 'diagnostics'>,
  format: OptionFormat,
): Pick<AssessmentJson, 'warnings' | 'diagnostics'> {
  return {
    ...(diagnostics && {
      diagnostics: diagnostics.map((found) => ({ ...found, message: rewordOptions(found.message, format) })),
    }),
    warnings: warnings.map((warning) => rewordOptions(warning, format)),
  };
}

/** A copy of an assessment whose messages name options as a front end does. */
export function rewordAssessment(assessment: Assessment, format: OptionFormat): Assessment {
  const stages = stagesOf(assessment);
  const { warnings, diagnostics } = rewordMessages(assessment, format);
  return makeResult({ ...stages, warnings, findings: { ...stages.findings, diagnostics } });
}
