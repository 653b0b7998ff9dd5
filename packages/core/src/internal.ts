// Helpers for the other @clustercert packages. They may change in any release.
export { exactMeans, sampledMeans } from './certainty/means.js';
export { bestCluster } from './certainty/probabilities.js';
export { silhouetteWidths } from './certainty/widths.js';
export { selectMatrixRows } from './data/matrix.js';
export { categorize } from './data/table.js';
export { dot, squaredDistance } from './data/vectors.js';
export { selectWeights } from './data/weights.js';
export { likeliestExponent } from './exponent/likelihood.js';
export { kebabCase, methodOption, type OptionFormat, option, rewordOptions } from './option-names.js';
export { bindPartitioner, findClustering } from './partition/fit.js';
export { clusterMembers, clusterSizes, renumber } from './partition/given.js';
export { crossTabulate } from './partition/matching.js';
export { recordMethod } from './result/measurement.js';
