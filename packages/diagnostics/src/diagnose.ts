import {
  ClustercertError,
  type Diagnostic,
  type Distances,
  quote,
  type Rows,
  toTable,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { CHECKS, CODES } from './list.js';
import type { DiagnoseOptions } from './options.js';
import { writeRepair } from './repairs.js';
import { type Check, type Finding, type Subject, toSubject } from './subject.js';

function toDiagnostic(code: string, { columns, evidence, advice, repair }: Finding): Diagnostic {
  if (!repair) return { code, columns, message: `${evidence} ${advice}.` };
  // No full stop follows the options, since it would be pasted with them.
  return { code, columns, message: `${evidence} ${advice} ${writeRepair(repair)}`, repair };
}

/** The subject as a finding's repair would leave it, so that no later check reports the same cause. */
function settle(subject: Subject, { columns, mended = [] }: Finding): Subject {
  const covered = new Set(columns);
  const replaced = new Map(mended.map((feature) => [feature.name, feature]));
  const features = subject.features.flatMap((feature) =>
    covered.has(feature.name) ? (replaced.get(feature.name) ?? []) : feature,
  );
  return { ...subject, features };
}

export function runChecks(checks: readonly Check[], given: Subject): Diagnostic[] {
  const { ignore = [] } = given.options;
  const unknown = ignore.find((code) => !CODES.includes(code));
  if (unknown !== undefined) {
    throw new ClustercertError(
      'invalid-option',
      `${option('ignore')} names ${quote(unknown)}, which is not a diagnostic. The codes are ${CODES.join(', ')}.`,
    );
  }
  const diagnostics: Diagnostic[] = [];
  let subject = given;
  for (const { code, final, find } of checks) {
    const finding = ignore.includes(code) ? undefined : find(subject);
    if (!finding) continue;
    diagnostics.push(toDiagnostic(code, finding));
    if (final) break;
    subject = settle(subject, finding);
  }
  return diagnostics;
}

/**
 * Looks for the mistakes that give a believable wrong answer, and lists them worst first. It changes nothing.
 * Of precomputed distances, only the labels are checked.
 *
 * @example diagnose(rows, { dissimilarity: euclidean(), labels })
 */
export function diagnose(data: Rows | Distances, options: DiagnoseOptions = {}): Diagnostic[] {
  const precomputed = typeof (data as Distances)?.between === 'function';
  return runChecks(CHECKS, toSubject(precomputed ? (data as Distances) : toTable(data as Rows), options));
}
