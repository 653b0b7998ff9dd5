export type {
  FitCounts,
  HybridHistogram,
  Scenario,
  Study,
  StudyArm,
  StudyCell,
  StudyStatistics,
  StudyTable,
  TunedExponent,
  TypicalData,
} from './study.js';
