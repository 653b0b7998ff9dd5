export type { Figure } from './figures/figure.js';
export type { SvgOptions } from './figures/standalone.js';
export { hybridPlot, scenarioPlot } from './figures/study.js';
export {
  certaintyPlot,
  disagreementPlot,
  mapPlot,
  membershipPlot,
  methodsPlot,
  ratesPlot,
  reliabilityPlot,
  toSvg,
} from './plots.js';
export {
  assessmentReport,
  comparisonReport,
  type ReportOptions,
  type StudyReportOptions,
  studyReport,
} from './reports.js';
