export type { Criterion } from './figures/criteria.js';
export type { Figure } from './figures/figure.js';
export type { SvgOptions } from './figures/standalone.js';
export { hybridPlot, scenarioPlot } from './figures/study.js';
export {
  certaintyPlot,
  criterionPlot,
  disagreementPlot,
  mapPlot,
  membershipPlot,
  methodsPlot,
  overlapPlot,
  ratesPlot,
  reliabilityPlot,
  splitsPlot,
  toSvg,
} from './plots.js';
export {
  type AssessmentReportOptions,
  assessmentReport,
  comparisonReport,
  type ReportOptions,
  type StudyReportOptions,
  selectionReport,
  studyReport,
} from './reports.js';
export type { MapOptions } from './view/map.js';
