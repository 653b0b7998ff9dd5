import { type Assessment, annotate, assess, type Scorer } from '@clustercert/core';
import { rewordAssessment } from '@clustercert/core/internal';
import type { JobFindings } from './findings.js';
import type { Job } from './job.js';
import type { Wording } from './settings.js';
import { findStructure, settleK } from './structure.js';

/** A result, ready to be shown. */
export interface Scored {
  readonly result: Assessment;
  /** What was decided on the way to it. */
  readonly notes: readonly string[];
}

/** An assessment with its findings and, if asked for, its explanation, in the front end's words. */
export async function finishAssessment(
  assessment: Assessment,
  findings: JobFindings,
  explain: boolean | undefined,
  wording: Wording,
): Promise<Assessment> {
  const explanation = explain ? (await import('@clustercert/explain')).explain(assessment) : undefined;
  const { profiles, reasons } = explanation?.available
    ? explanation
    : { profiles: undefined, reasons: undefined };
  const warnings = [...findings.warnings, ...(explanation?.available === false ? [explanation.method] : [])];
  return rewordAssessment(annotate(assessment, { ...findings, profiles, reasons, warnings }), wording);
}

/** Chooses k if need be, assesses, tests for clusters and explains, as `score` does. */
export async function scoreJob(given: Job, scorer: Scorer, explain?: boolean): Promise<Scored> {
  const job = await settleK(given);
  const assessment = await assess(job.data, { ...job.options, scorer });
  const findings = await findStructure(job, assessment);
  return { result: await finishAssessment(assessment, findings, explain, job.wording), notes: job.notes };
}
