/** @import { Page } from './pages.js' */

/** Core's main entry also exports these, but only for the other packages. They are on no page. */
export const CORE_HELPERS =
  'SUMS_STAGE checkK checkOptions counted describeOption quote quoteList requireSquarable rowId stackRows toCategorical';

/** @type {Page[]} */
const pages = [
  {
    name: 'core',
    title: 'Assess a clustering',
    summary: 'Start here. `assess` gives each row a probability for each cluster.',
    groups: {
      Functions: 'assess reassess',
      Options: 'AssessOptions DataOptions TuningOptions ReassessOptions',
    },
  },
  {
    name: 'core-results',
    title: 'Read a result',
    summary: 'What `assess`, `predict` and `merge` return.',
    groups: {
      'The result': 'Assessment AssessmentJson RowResult Scores',
      'The summary': 'Summary ClusterSummary TruthSummary ReliabilityBin',
    },
  },
  {
    name: 'core-findings',
    title: 'Findings and run records',
    summary: 'What other packages add to a result, and the record of how it was made.',
    groups: {
      'Adding findings': 'annotate Annotations Findings Diagnostic Structure ProfileEntry Reason',
      'The record of a run': 'RunRecord MethodRecord Details',
    },
  },
  {
    name: 'core-compare',
    title: 'Compare methods',
    summary: 'Set several scorers and soft clustering methods side by side.',
    groups: { Comparing: 'compare CompareOptions', 'The result': 'Comparison ComparedMethod Disagreement' },
  },
  {
    name: 'core-predict',
    title: 'Score new rows',
    summary: 'Save a clustering as a model, and score new rows against it.',
    groups: {
      Functions: 'createModel predict loadModel',
      Types: 'PredictOptions Model ModelJson StoredColumn ColumnScale',
    },
  },
  {
    name: 'core-shards',
    title: 'Split a large job',
    summary: 'Score the rows in parts, called shards, on several machines.',
    groups: { Functions: 'assessShard merge', Types: 'ShardOptions MergeOptions Shard' },
  },
  {
    name: 'core-running',
    title: 'Errors, progress and seeds',
    summary: 'Catch an error, follow or cancel a run, and draw random numbers that repeat.',
    groups: {
      Errors: 'ClustercertError ErrorCode',
      'Controlling a run': 'RunOptions Progress',
      'Inside a method': 'createContext Context requireMemory createRandom Random',
    },
  },
  {
    name: 'core-data',
    title: 'Tables and matrices',
    summary: 'The forms in which rows are given to `assess`, and handed to methods.',
    groups: {
      Tables: 'Rows Cell toTable Table Column NumericColumn CategoricalColumn isMissing selectRows Weights',
      Matrices: 'Matrix toMatrix createMatrix matrixRow indexRange',
      Projections: 'project Projection ProjectionTerm',
    },
  },
  {
    name: 'core-distances',
    title: 'Work with distances',
    summary: 'Read the distances between rows without holding them all.',
    groups: {
      'Reading distances': 'Distances selectDistances fillBlock clusterSums SumsRequest',
      'All pairs in one array': 'fromCondensed toCondensed condensedIndex',
    },
  },
  {
    name: 'core-plugins',
    title: 'Define a method',
    summary: 'Write a method of your own, put it in a plugin, and find methods by name.',
    groups: {
      Methods: 'defineMethod MethodDefinition MethodFactory MethodBody MethodKind MethodKinds',
      Plugins: 'Plugin createCatalog Catalog CatalogEntry formatSpec',
      "A method's options":
        'OptionDeclaration OptionDeclarations OptionType OptionValue GivenOptions CheckedOptions',
    },
  },
  {
    name: 'core-contracts',
    title: 'The five kinds of method',
    summary: 'What each kind of method is handed, and what it returns.',
    groups: {
      Dissimilarities: 'Dissimilarity',
      Partitioners: 'Partitioner PartitionerOf PartitionerInput Partition Subsample partitionSubsample',
      Scorers: 'Scorer ScorerInput',
      Reducers: 'Reducer',
      Calibrators: 'Calibrator CalibratorInput Calibration Blend Placement',
      'Shared by all': 'Method DataNeeds Awaitable',
    },
  },
  {
    name: 'core-statistics',
    title: 'Statistics',
    summary: 'The formulas behind a result, for use on numbers of your own.',
    groups: { Functions: 'toProbabilities doubtRate scoreAgainstTruth matchLabels quantile' },
  },
];

/** @type {Page[]} */
export const corePages = pages.map((page) => ({ ...page, entry: 'core' }));
