import type { Assessment, Comparison, Details } from '@clustercert/core';
import type { Choice } from '@clustercert/selection';
import type { Study, StudyTable } from '@clustercert/simulation';
import { toHtml } from './html.js';
import type { Framing } from './page/page.js';
import { assessmentView } from './view/assessment.js';
import { comparisonView } from './view/comparison.js';
import { shareableRecord, withoutFolders } from './view/folders.js';
import type { MapOptions } from './view/map.js';
import { type Notices, noticesOf } from './view/notices.js';
import { sliderStops } from './view/stops.js';

/** What any report takes. Words are shown as plain text, with each path cut down to its file's name. */
export interface ReportOptions {
  /** The heading, such as the name of the data file. */
  readonly title?: string;
  /** The command that repeats the run. */
  readonly command?: string;
  /** Sentences on what was decided when the data was read. */
  readonly notes?: readonly string[];
  /**
   * For a report in a frame. It leaves its title, diagnostics, warnings and footer to the host page, and posts
   * `{ type: 'clustercert:height', height }` to it whenever its height in pixels changes.
   */
  readonly embedded?: boolean;
}

/** What `assessmentReport` takes beside the result. */
export interface AssessmentReportOptions extends ReportOptions, MapOptions {}

/** What `studyReport` takes beside the study. */
export interface StudyReportOptions extends Omit<ReportOptions, 'notes'> {
  /** From `studyTables(study)`. Passing them in keeps the simulation's code out of this package. */
  readonly tables: readonly StudyTable[];
}

function framing(defaultTitle: string, options: ReportOptions, notices: Notices, source?: Details): Framing {
  const { title = defaultTitle, command, notes, embedded } = options;
  return withoutFolders({ title, command, notes, embedded, notices }, source);
}

/** An assessment or prediction as one self-contained HTML file, with figures, rows and an exponent slider. */
export async function assessmentReport(
  result: Assessment,
  options: AssessmentReportOptions = {},
): Promise<string> {
  const notices = noticesOf(result, result.summary.structure);
  return toHtml({
    kind: 'assessment',
    view: await assessmentView(result, sliderStops(result), options),
    ...framing('Cluster certainty', options, notices, result.method.source),
  });
}

/** A comparison of measures and baselines as one self-contained HTML file. */
export async function comparisonReport(comparison: Comparison, options: ReportOptions = {}): Promise<string> {
  const notices = noticesOf(comparison, comparison.structure);
  return toHtml({
    kind: 'comparison',
    view: comparisonView(comparison),
    ...framing('Methods compared', options, notices, comparison.method.source),
  });
}

/** The result of `chooseK` as one self-contained HTML file: the suggestion, each criterion, and how clusters split. */
export async function selectionReport(choice: Choice, options: ReportOptions = {}): Promise<string> {
  const { formatVersion, suggested, best, reason, structure, sampled, rows } = choice;
  const { candidates, picks, disagree, flows, method } = choice;
  // Fields are picked by name, since a caller may have added others that hold paths.
  const suggestion = { formatVersion, suggested, best, reason, structure, sampled, rows };
  return toHtml({
    kind: 'selection',
    view: {
      ...suggestion,
      candidates,
      picks,
      disagree,
      flows,
      method: shareableRecord(method),
      warnings: [],
    },
    ...framing('Choosing k', options, noticesOf(choice, structure), method.source),
  });
}

/** The simulation study as one self-contained HTML file, with the paper's Tables 1 to 4 and Figures 1 and 2. */
export async function studyReport(study: Study, options: StudyReportOptions): Promise<string> {
  return toHtml({
    kind: 'study',
    view: { study: { ...study, warnings: [] }, tables: options.tables },
    ...framing('The simulation study', options, noticesOf(study)),
  });
}
