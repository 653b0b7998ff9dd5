/** @import { Page } from './pages.js' */

/** @type {Page[]} */
export const methodPages = [
  {
    name: 'distances',
    title: 'Distances',
    summary: 'Measure how far apart two rows are.',
    groups: {
      Numbers: 'euclidean manhattan chord cosine correlation haversine',
      'Categories and mixed columns': 'gower smd',
      'Counts and presence': 'brayCurtis jaccard jensenShannon',
      'Your own distances': 'distanceMatrix vectorDistance VectorFunction mlDistance',
      "A sampler's allocations": 'cooccurrence sweepDistances',
    },
  },
  {
    name: 'partitioners',
    title: 'Partitioners',
    summary: 'Make the clusters with PAM, hierarchical clustering or k-means.',
    groups: { Methods: 'pam hierarchical kmeans' },
  },
  {
    name: 'scorers',
    title: 'Scorers',
    summary: 'The two measures of Liu and Graham.',
    groups: { Methods: 'silhouette dissimilarity' },
  },
  {
    name: 'calibrators',
    title: 'Calibrators',
    summary: 'Calibrate the probabilities without known groups.',
    groups: { Methods: 'consensus' },
  },
  {
    name: 'baselines',
    title: 'Soft clustering',
    summary: 'Gaussian mixtures, latent classes and FANNY, which give probabilities of their own.',
    groups: { Methods: 'gaussian lca fanny' },
  },
  {
    name: 'ordination',
    title: 'Ordination',
    summary: 'Replace many columns, or a set of distances, by a few axes.',
    groups: {
      'From columns': 'pca mca',
      'From distances': 'principalCoordinates PrincipalCoordinatesOptions PrincipalCoordinates',
    },
  },
  {
    name: 'profile-regression',
    title: 'Profile regression',
    summary: 'A Dirichlet-process mixture, used as a distance.',
    groups: {
      'As a distance': 'profileRegression',
      'The sampler': 'sampleProfiles ProfileSample SamplerDetails ChainAgreement',
    },
  },
];

/** @type {Page[]} */
export const analysisPages = [
  {
    name: 'diagnostics',
    title: 'Check the data',
    summary: 'Find the mistakes in a table that would give a believable but wrong result.',
    groups: {
      Functions: 'diagnose diagnosePrediction distanceShares',
      Types: 'DiagnoseOptions DistanceShares',
    },
  },
  {
    name: 'selection',
    title: 'Choose k',
    summary: 'Choose the number of clusters, and test whether there are any.',
    groups: {
      'Choosing k': 'chooseK suggestK',
      'Testing for clusters': 'testStructure withStructure NO_CLUSTERS',
      Options: 'ChooseOptions SuggestOptions StructureOptions InputOptions',
      Results: 'Choice Suggestion Candidate Picks Flow ChoiceRecord',
    },
  },
  {
    name: 'explain',
    title: 'Explain a result',
    summary: 'Find the columns that set a cluster apart, and those that make a row ambiguous.',
    groups: { Functions: 'explain withExplanation', Types: 'ExplainOptions Explanation' },
  },
  {
    name: 'report',
    title: 'Reports and plots',
    summary: 'Write a result as an HTML report, or as SVG figures.',
    groups: {
      Reports:
        'assessmentReport comparisonReport selectionReport studyReport ReportOptions AssessmentReportOptions StudyReportOptions',
      'Saving a plot': 'toSvg SvgOptions Figure',
      'Plots of a result':
        'mapPlot MapOptions membershipPlot certaintyPlot overlapPlot ratesPlot reliabilityPlot',
      'Plots of a comparison': 'methodsPlot disagreementPlot',
      'Plots for choosing k': 'criterionPlot Criterion splitsPlot',
      'Plots of the study': 'scenarioPlot hybridPlot',
    },
  },
];

/** @type {Page[]} */
export const filePages = [
  {
    name: 'io',
    title: 'Read data',
    summary: 'Read a table or a distance matrix from the bytes of a file.',
    groups: {
      Reading: 'readData Source Dataset Notes',
      Options: 'ReadOptions FormatOptions INPUTS InputKind LAYOUTS Layout',
      'Parts of a dataset': 'ColumnChoice Embedding MissingMark TextColumn',
    },
  },
  {
    name: 'io-columns',
    entry: 'io',
    title: 'Read labels and columns',
    summary: "Read labels from a file of their own, or list a table's columns.",
    groups: {
      'A file of labels': 'readLabels LabelOptions Labels',
      Columns: 'describeColumns TableDescription ColumnDescription',
    },
  },
  {
    name: 'io-write',
    entry: 'io',
    title: 'Write results',
    summary: 'Turn a result into CSV or JSON, a piece at a time.',
    groups: {
      Functions: 'csvChunks jsonChunks tableChunks printable',
      Types: 'CsvOptions TableFormat OutputCell',
    },
  },
  {
    name: 'io-node',
    entry: 'io/node',
    title: 'Files in Node',
    summary: 'Open and write files by their paths.',
    groups: { Files: 'openFile OpenedFile writeFileWhole' },
  },
];

/** @type {Page[]} */
export const authorPages = [
  {
    name: 'conformance',
    title: 'Test a method',
    summary: 'Check that a method or a plugin keeps its contract.',
    groups: {
      Checks:
        'pluginChecks dissimilarityChecks partitionerChecks scorerChecks reducerChecks calibratorChecks',
      Types: 'Check CheckRunner CheckOptions PartitionerCheckOptions PluginCheckOptions',
    },
  },
  {
    name: 'simulation',
    title: 'The simulation study',
    summary: "Repeat the paper's study, or put a method of your own through it.",
    groups: {
      'Running the study': 'simulate simulateMethod SimulateOptions StudyMethod',
      'Its data': 'generateData SimulatedData SCENARIOS Scenario',
      'Its results':
        'studyTables StudyTable Study StudyCell StudyStatistics StudyArm TunedExponent FitCounts HybridHistogram TypicalData',
    },
  },
  {
    name: 'kernels',
    title: 'Fast loops and threads',
    summary: 'The vectorised loops and worker threads that the built-in methods run on.',
    groups: {
      Distances:
        'euclideanDistances halfSquaredDistances manhattanDistances brayCurtisDistances jaccardDistances mismatchDistances gowerDistances GowerTerm',
      'Nearest points': 'createPointSet PointSet',
      Threads: 'runTasks Tasks repeatOnThreads PartitionerOrigin toSharedMatrix',
      'Compiled kernels': 'kernelInUse Kernel',
    },
  },
];
