export type { StudyMethod } from './methods.js';
export { generateData, SCENARIOS, type SimulatedData } from './scenarios.js';
export type { SimulateOptions } from './settings.js';
export { simulate } from './simulate.js';
export { simulateMethod } from './simulate-method.js';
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
export { studyTables } from './tables.js';
