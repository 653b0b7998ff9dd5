// Helpers for the other @clustercert packages. They may change in any release.
export { mergeWarnings, rewordAssessment, rewordMessages } from './api/annotate.js';
export { originOf, type PreparedData, prepareData } from './api/data.js';
export { replay } from './api/replay.js';
export { RUN_NAMES } from './base/context.js';
export { kebabCase, methodOption, type OptionFormat, option, rewordOptions } from './base/option-names.js';
export { pickOptions, refuseOption, refuseUnknown } from './base/options.js';
export { VERSION } from './base/version.js';
export {
  clusterMembers,
  clusterSizes,
  clusterWeights,
  indicators,
  renumber,
} from './data/clustering.js';
export { selectMatrixRows } from './data/matrix.js';
export { categorize } from './data/table.js';
export { concatenate, dot, squaredDistance } from './data/vectors.js';
export { countOf, weightOf } from './data/weights.js';
export { recordMethod } from './formats/record.js';
export { DEFAULT_QUANTILE } from './pipeline/certainties.js';
export type { Features } from './pipeline/features.js';
export { bindPartitioner, findClustering } from './pipeline/partition.js';
export { rowVerdict } from './pipeline/rows.js';
export type { Origin } from './pipeline/stages.js';
export type { BoundPartitioner } from './plugins/guarded-partitioner.js';
export { requireWeightsAccepted } from './plugins/needs.js';
export { partitionSubsamples } from './plugins/subsample.js';
export { likeliestExponent } from './statistics/likelihood.js';
export { crossTabulate } from './statistics/matching.js';
export { exactMeans } from './statistics/means.js';
export { bestCluster } from './statistics/probabilities.js';
export { silhouetteWidths } from './statistics/silhouettes.js';
