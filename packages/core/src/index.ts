export { type Annotations, annotate } from './api/annotate.js';
export { assess, type ReassessOptions, reassess } from './api/assess.js';
export { assessShard, type ShardOptions } from './api/assess-shard.js';
export { type CompareOptions, compare } from './api/compare.js';
export { type MergeOptions, merge } from './api/merge.js';
export { createModel, loadModel, type Model } from './api/model.js';
export { type PredictOptions, predict } from './api/predict.js';
export {
  type Context,
  createContext,
  type Progress,
  type RunOptions,
  requireMemory,
} from './base/context.js';
export type { Awaitable, Details } from './base/details.js';
export { ClustercertError, type ErrorCode } from './base/errors.js';
export {
  type CheckedOptions,
  checkOptions,
  describeOption,
  type GivenOptions,
  type OptionDeclaration,
  type OptionDeclarations,
  type OptionType,
  type OptionValue,
} from './base/options.js';
export { counted, quote, quoteList } from './base/phrases.js';
export { createRandom, type Random } from './base/random.js';
export type { TuningOptions } from './calibrators/choice.js';
export type { Calibration, Calibrator, CalibratorInput, Placement } from './contracts/calibrator.js';
export type { Dissimilarity } from './contracts/dissimilarity.js';
export type { DataNeeds, Method } from './contracts/method.js';
export type {
  Partition,
  Partitioner,
  PartitionerInput,
  PartitionerOf,
  Subsample,
} from './contracts/partitioner.js';
export type { Reducer } from './contracts/reducer.js';
export type { Scorer, ScorerInput } from './contracts/scorer.js';
export { fillBlock } from './data/block.js';
export { condensedIndex, fromCondensed, toCondensed } from './data/condensed.js';
export type { Distances, SumsRequest } from './data/distances.js';
export { requireSquarable } from './data/magnitude.js';
export { createMatrix, indexRange, type Matrix, matrixRow } from './data/matrix.js';
export { type Projection, type ProjectionTerm, project } from './data/projection.js';
export { type Cell, type Rows, toTable } from './data/rows.js';
export type { ColumnScale } from './data/scaling.js';
export { selectDistances } from './data/subset.js';
export { clusterSums, SUMS_STAGE } from './data/sums.js';
export {
  type CategoricalColumn,
  type Column,
  isMissing,
  type NumericColumn,
  rowId,
  selectRows,
  stackRows,
  type Table,
  toCategorical,
  toMatrix,
} from './data/table.js';
export type { Weights } from './data/weights.js';
export type { ComparedMethod, Comparison, Disagreement } from './formats/comparison.js';
export type { Diagnostic, Findings, ProfileEntry, Reason, Structure } from './formats/findings.js';
export type { ModelJson, StoredColumn } from './formats/model.js';
export type { MethodRecord, RunRecord } from './formats/record.js';
export type { AssessmentJson, ClusterSummary, RowResult, Summary } from './formats/result.js';
export type { Shard } from './formats/shard.js';
export type { AssessOptions, DataOptions } from './pipeline/options.js';
export type { Assessment, Scores } from './pipeline/result.js';
export { type Catalog, type CatalogEntry, createCatalog } from './plugins/catalog.js';
export {
  defineMethod,
  type MethodBody,
  type MethodDefinition,
  type MethodFactory,
  type MethodKind,
  type MethodKinds,
} from './plugins/define.js';
export { checkK } from './plugins/guarded-partitioner.js';
export type { Plugin } from './plugins/plugin.js';
export { formatSpec } from './plugins/spec.js';
export { partitionSubsample } from './plugins/subsample.js';
export { type ReliabilityBin, scoreAgainstTruth } from './statistics/accuracy.js';
export { matchLabels } from './statistics/matching.js';
export { type Blend, toProbabilities } from './statistics/probabilities.js';
export { quantile } from './statistics/quantile.js';
export { doubtRate } from './statistics/rates.js';
export type { TruthSummary } from './statistics/truth.js';
