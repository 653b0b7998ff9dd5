export type { Check, CheckOptions } from './check.js';
export { dissimilarityChecks } from './dissimilarity.js';
export { type PartitionerCheckOptions, partitionerChecks } from './partitioner.js';
export { type PluginCheckOptions, pluginChecks } from './plugin.js';
export { reducerChecks } from './reducer.js';
export { scorerChecks } from './scorer.js';
