import type { Assessment, Comparison } from '@clustercert/core';
import type { Study, StudyTable } from '@clustercert/simulation';
import { toHtml } from './html.js';
import { assessmentView } from './view/assessment.js';
import { comparisonView } from './view/comparison.js';
import { sliderStops } from './view/stops.js';

/** Words to put in a report. All are shown as plain text. */
export interface ReportOptions {
  /** The heading, such as the name of the data file. */
  readonly title?: string;
  /** The command that repeats the run. */
  readonly command?: string;
  /** Sentences on what was decided when the data was read. */
  readonly notes?: readonly string[];
}

/** What `studyReport` takes beside the study. */
export interface StudyReportOptions extends Omit<ReportOptions, 'notes'> {
  /** From `studyTables(study)`. Passing them in keeps the simulation's code out of this package. */
  readonly tables: readonly StudyTable[];
}

/** An assessment or prediction as one self-contained HTML file, with figures, rows and an exponent slider. */
export async function assessmentReport(result: Assessment, options: ReportOptions = {}): Promise<string> {
  const { title = 'Cluster certainty', command, notes } = options;
  return toHtml({
    kind: 'assessment',
    view: await assessmentView(result, sliderStops(result)),
    title,
    command,
    notes,
  });
}

/** A comparison of measures and baselines as one self-contained HTML file. */
export async function comparisonReport(comparison: Comparison, options: ReportOptions = {}): Promise<string> {
  const { title = 'Methods compared', command, notes } = options;
  return toHtml({ kind: 'comparison', view: comparisonView(comparison), title, command, notes });
}

/** The simulation study as one self-contained HTML file, with the paper's Tables 1 to 4 and Figures 1 and 2. */
export async function studyReport(study: Study, options: StudyReportOptions): Promise<string> {
  const { title = 'The simulation study', command, tables } = options;
  return toHtml({ kind: 'study', view: { study, tables }, title, command });
}
