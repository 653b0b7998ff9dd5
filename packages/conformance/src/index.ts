export { calibratorChecks } from './calibrator.js';
export type { Check, CheckOptions, CheckRunner } from './check.js';
export { dissimilarityChecks } from './dissimilarity.js';
export { type PartitionerCheckOptions, partitionerChecks } from './partitioner.js';
export { type PluginCheckOptions, pluginChecks } from './plugin.js';
export { reducerChecks } from './reducer.js';
export { scorerChecks } from './scorer.js';
