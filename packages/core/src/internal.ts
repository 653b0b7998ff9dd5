// Helpers for the other @clustercert packages. They may change in any release.
export { mergeWarnings, rewordAssessment, rewordMessages } from './api/annotate.js';
export { originOf, type PreparedData, prepareData } from './api/data.js';
export { replay } from './api/replay.js';
export { RUN_NAMES } from './base/context.js';
export { kebabCase, methodOption, type OptionFormat, option, rewordOptions } from './base/option-names.js';
export { pickOptions, refuseOption, refuseUnknown } from './base/options.js';
export { VERSION } from './base/version.js';
export { rowsPerBlock } from './data/block.js';
export {
  clusterMembers,
  clusterSizes,
  clusterWeights,
  indicators,
  labelledRows,
  renumber,
} from './data/clustering.js';
export { selectMatrixRows } from './data/matrix.js';
export { categorize } from './data/table.js';
export { concatenate, dot, squaredDistance } from './data/vectors.js';
export { countOf, selectWeights, weightOf } from './data/weights.js';
export { recordMethod } from './formats/record.js';
export { DEFAULT_QUANTILE } from './pipeline/certainties.js';
export type { Features } from './pipeline/features.js';
export { bindPartitioner, findClustering } from './pipeline/partition.js';
export { rowVerdict } from './pipeline/rows.js';
export type { Origin } from './pipeline/stages.js';
export { METHOD_KINDS } from './plugins/define.js';
export { type BoundPartitioner, fitPartition } from './plugins/guarded-partitioner.js';
export { requireWeightsAccepted } from './plugins/needs.js';
export { partitionSubsamples } from './plugins/subsample.js';
export { likeliestExponent } from './statistics/likelihood.js';
export { crossTabulate } from './statistics/matching.js';
export { exactMeans, sampledMeans } from './statistics/means.js';
export { bestCluster, likeliestCluster } from './statistics/probabilities.js';
export { silhouetteWidths } from './statistics/silhouettes.js';
