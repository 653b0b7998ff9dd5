export { assess, type ReassessOptions, reassess } from './assess.js';
export { toProbabilities } from './certainty/probabilities.js';
export { quantile } from './certainty/quantile.js';
export { doubtRate } from './certainty/rates.js';
export { type CompareOptions, compare } from './compare.js';
export { requireSquarable } from './data/magnitude.js';
export { createMatrix, indexRange, type Matrix, matrixRow } from './data/matrix.js';
export { type Projection, type ProjectionTerm, project } from './data/projection.js';
export { type Cell, type Rows, toTable } from './data/rows.js';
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
export { ClustercertError, type ErrorCode } from './errors.js';
export type { ColumnScale } from './features/scaling.js';
export type { Blend, Calibration, Calibrator, CalibratorInput, Placement } from './methods/calibrator.js';
export { type Catalog, type CatalogEntry, createCatalog } from './methods/catalog.js';
export {
  defineMethod,
  type MethodBody,
  type MethodDefinition,
  type MethodFactory,
  type MethodKind,
  type MethodKinds,
} from './methods/define.js';
export type { Dissimilarity, Distances, SumsRequest } from './methods/dissimilarity.js';
export type { Awaitable, DataNeeds, Details, Method } from './methods/method.js';
export {
  type CheckedOptions,
  checkOptions,
  describeOption,
  type GivenOptions,
  type OptionDeclaration,
  type OptionDeclarations,
  type OptionType,
  type OptionValue,
} from './methods/options.js';
export type { Partition, Partitioner, PartitionerOf, Subsample } from './methods/partitioner.js';
export type { Plugin } from './methods/plugin.js';
export type { Reducer } from './methods/reducer.js';
export type { Scorer, ScorerInput } from './methods/scorer.js';
export { formatSpec } from './methods/spec.js';
export type { ModelJson, StoredColumn } from './model/format.js';
export { createModel, loadModel, type Model } from './model/model.js';
export { type PredictOptions, predict } from './model/predict.js';
export type { AssessOptions, DataOptions, TuningOptions } from './options.js';
export { fillBlock } from './pairs/block.js';
export { condensedIndex, fromCondensed, toCondensed } from './pairs/condensed.js';
export { selectDistances } from './pairs/subset.js';
export { clusterSums, SUMS_STAGE } from './pairs/sums.js';
export { checkK } from './partition/fit.js';
export { matchLabels } from './partition/matching.js';
export { type PartitionerInput, partitionSubsample } from './partition/subsample.js';
export { counted, quote, quoteList } from './phrases.js';
export type { Assessment, Scores } from './result/assessment.js';
export type { ComparedMethod, Comparison, Disagreement } from './result/comparison.js';
export type {
  AssessmentJson,
  ClusterSummary,
  MethodRecord,
  ReliabilityBin,
  RowResult,
  RunRecord,
  Summary,
  TruthSummary,
} from './result/fields.js';
export type { Diagnostic, ProfileEntry, Reason, Structure } from './result/findings.js';
export { type Context, createContext, type Progress, type RunOptions, requireMemory } from './run/context.js';
export { createRandom, type Random } from './run/random.js';
export { assessShard, type ShardOptions } from './shards/assess-shard.js';
export type { Shard } from './shards/format.js';
export { type MergeOptions, merge } from './shards/merge.js';
export { scoreAgainstTruth } from './truth/accuracy.js';
