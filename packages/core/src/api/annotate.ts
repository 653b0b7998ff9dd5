import { type OptionFormat, option, rewordOptions } from '../base/option-names.js';
import { pickOptions } from '../base/options.js';
import type { Findings } from '../formats/findings.js';
import type { AssessmentJson } from '../formats/result.js';
import { type Assessment, makeResult, stagesOf } from '../pipeline/result.js';

/** Findings to add to a result, with any warnings that should come before its own. */
export interface Annotations extends Findings {
  readonly warnings?: readonly string[];
}

/** The new warnings, then the diagnostics' messages, then the earlier warnings that those do not replace. */
export function mergeWarnings(
  earlier: readonly string[],
  { warnings = [], diagnostics = [] }: Annotations,
): string[] {
  // A warning that recommends a diagnostic's repair is about the same cause.
  const repairs = diagnostics.flatMap(({ repair = {} }) =>
    Object.entries(repair).map((entry) => option(...entry)),
  );
  const others = earlier.filter((warning) => !repairs.some((repair) => warning.includes(repair)));
  return [...new Set([...warnings, ...diagnostics.map(({ message }) => message), ...others])];
}

/** A copy of a result that also holds diagnostics, the test for clusters, profiles or reasons. No number changes. */
export function annotate(assessment: Assessment, annotations: Annotations): Assessment {
  const stages = stagesOf(assessment);
  const { assessed } = stages;
  return makeResult({
    ...stages,
    findings: {
      ...stages.findings,
      ...pickOptions(annotations, ['diagnostics', 'structure', 'profiles', 'reasons']),
    },
    warnings: mergeWarnings(stages.warnings, annotations),
    assessed: assessed && { ...assessed, warnings: mergeWarnings(assessed.warnings, annotations) },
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
