import { createRequire } from 'node:module';
import { INPUTS } from '@clustercert/io';
import { Command, type Option } from 'commander';
import { addFlags, type FlagGroup, flag } from './flags/flag.js';
import {
  clusterFlags,
  diagnosticFlags,
  distanceFlags,
  explainFlags,
  keepFlags,
  machineFlags,
  outputFlags,
  pluginFlags,
  sampleSizeFlags,
  samplingFlags,
  seedFlags,
  stabilityFlags,
  tuningFlags,
} from './flags/groups.js';
import { columnFlags, formatFlags, rowFlags } from './flags/input-groups.js';
import { kRange, names, repeated, shard, wholeNumber } from './flags/values.js';
import type { Session } from './terminal/session.js';

const FILE = 'a table, a distance matrix or MCMC allocations; - for standard input';
const SPECS = 'A SPEC is name or name:option=value,option=value. Run "clustercert methods" to list them.';

function examples(lines: readonly string[], note?: string): string {
  return `\nExamples:\n${lines.map((line) => `  clustercert ${line}`).join('\n')}${note ? `\n\n${note}` : ''}`;
}

/** The flags of a command that reads and checks a file, with its own among them. */
function fileFlags(own: readonly FlagGroup[]): FlagGroup[] {
  return [
    columnFlags,
    rowFlags,
    distanceFlags,
    ...own,
    diagnosticFlags,
    pluginFlags,
    seedFlags,
    machineFlags,
    formatFlags,
  ];
}

function jobFlags(own: readonly FlagGroup[]): FlagGroup[] {
  return fileFlags([
    clusterFlags,
    tuningFlags,
    stabilityFlags,
    outputFlags(),
    keepFlags,
    samplingFlags,
    sampleSizeFlags,
    ...own,
  ]);
}

// Each command's code is loaded only when it runs, which keeps start-up short.

function addScore(program: Command, session: Session): void {
  const certainty = (): Option[] => [flag('--scorer <SPEC>', 'silhouette (the default) or dissimilarity')];
  const output = (): Option[] => [
    flag('--save-model <FILE>', 'save a model for predict; it holds the original rows'),
  ];
  const parts = (): Option[] => [
    flag('--shard <I/N>', 'score part I of N of the rows, for merge; needs labels', shard).conflicts(
      'saveModel',
    ),
  ];
  addFlags(
    program.command('score'),
    jobFlags([
      { heading: 'Certainty:', options: certainty },
      explainFlags,
      { heading: 'Output:', options: output },
      { heading: 'Large data:', options: parts },
    ]),
  )
    .description("find how certain each row's cluster is")
    .argument('<FILE>', FILE)
    .addHelpText(
      'after',
      examples(
        [
          'score cells.csv --labels cluster --calibrate consensus -o report.html',
          'score patients.csv -k auto --scale --explain -o certainty.csv',
          'score matrix.tsv --input distances -k 4 --partitioner hierarchical:linkage=average',
        ],
        SPECS,
      ),
    )
    .action(async (file, flags) => (await import('./commands/score.js')).score(file, flags, session));
}

function addCheck(program: Command, session: Session): void {
  addFlags(program.command('check'), fileFlags([clusterFlags, outputFlags('.csv, .tsv or .json'), keepFlags]))
    .description('show how a file would be read, and what looks wrong in it')
    .argument('<FILE>', FILE)
    .addHelpText(
      'after',
      examples(['check patients.csv', 'check cells.csv --labels cluster --scale --strict'], SPECS),
    )
    .action(async (file, flags) => (await import('./commands/check.js')).check(file, flags, session));
}

function addChooseK(program: Command, session: Session): void {
  const options = (): Option[] => [
    flag('-k <FROM:TO>', 'the numbers of clusters to try; default 2:10', kRange),
    flag('--references <N>', 'reference data sets for the gap statistic; default 20', wholeNumber),
    flag(
      '--gap-power <P>',
      "the power of the distances in it: 1, as in R's clusGap, or 2; default 1",
      wholeNumber,
    ),
    flag('--subsamples <N>', 'subsamples to cluster for the stability; default 10', wholeNumber),
  ];
  addFlags(
    program.command('choose-k'),
    fileFlags([{ heading: 'Choosing k:', options }, outputFlags(), sampleSizeFlags]),
  )
    .description('test whether there are clusters, and suggest how many')
    .argument('<FILE>', FILE)
    .addHelpText(
      'after',
      examples(
        ['choose-k patients.csv --scale', 'choose-k cells.csv -k 2:20 --partitioner kmeans -o k.html'],
        SPECS,
      ),
    )
    .action(async (file, flags) => (await import('./commands/choose-k.js')).chooseK(file, flags, session));
}

function addCompare(program: Command, session: Session): void {
  const options = (): Option[] => [
    flag(
      '--with <SPEC>',
      'a soft clustering method to compare with; repeatable; default: all that suit the data',
      repeated,
    ),
    flag('--scorer <SPEC>', 'a scorer to add to silhouette and dissimilarity; repeatable', repeated),
  ];
  addFlags(program.command('compare'), jobFlags([{ heading: 'Certainty:', options }]))
    .description('compare the certainties with those of soft clustering methods')
    .argument('<FILE>', FILE)
    .addHelpText(
      'after',
      examples(
        [
          'compare iris.csv -k 3 --truth species',
          'compare survey.csv -k 2 --with lca --with fanny:exponent=1.3',
        ],
        SPECS,
      ),
    )
    .action(async (file, flags) => (await import('./commands/compare.js')).compare(file, flags, session));
}

function addPredict(program: Command, session: Session): void {
  const options = (): Option[] => [
    flag('--input <kind>', 'what FILE holds; needed only for a model made from similarities').choices(INPUTS),
    flag('--missing <how>', 'leave incomplete new rows out').choices(['skip']),
    flag('--allow-unseen', 'count a category that the model has not seen as unlike all others'),
  ];
  addFlags(program.command('predict'), [
    rowFlags,
    { heading: 'Input:', options },
    outputFlags(),
    keepFlags,
    explainFlags,
    diagnosticFlags,
    pluginFlags,
    machineFlags,
    formatFlags,
  ])
    .description('score new rows against a saved model')
    .argument('<MODEL>', 'a file written by score --save-model')
    .argument(
      '<FILE>',
      "new rows with the model's columns or, if it was made from a matrix, their distances to its rows",
    )
    .addHelpText(
      'after',
      examples(['score patients.csv -k 3 --save-model model.json', 'predict model.json new-patients.csv']),
    )
    .action(async (model, file, flags) =>
      (await import('./commands/predict.js')).predict(model, file, flags, session),
    );
}

function addSimulate(program: Command, session: Session): void {
  const options = (): Option[] => [
    flag('--replicates <N>', 'data sets per scenario; default 1000', wholeNumber),
    flag('--scenario <A,B>', 'binary-2, binary-3, continuous-2 or continuous-3; default all', names),
  ];
  addFlags(program.command('simulate'), [
    { heading: 'Study:', options },
    outputFlags(),
    seedFlags,
    machineFlags,
  ])
    .description("re-run the paper's simulation study")
    .addHelpText(
      'after',
      examples(['simulate -o study.html', 'simulate --scenario binary-2 --replicates 100']),
    )
    .action(async (flags) => (await import('./commands/simulate.js')).simulate(flags, session));
}

function addMerge(program: Command, session: Session): void {
  addFlags(program.command('merge'), [tuningFlags, outputFlags(), pluginFlags])
    .description('join the shards of one job into its result')
    .argument('<FILE...>', 'every shard of the job, in any order')
    .addHelpText(
      'after',
      examples([
        'score big.csv --labels cluster --shard 1/2 -o part-1.json',
        'score big.csv --labels cluster --shard 2/2 -o part-2.json',
        'merge part-*.json --target-rate 0.1 -o certainty.csv',
      ]),
    )
    .action(async (files, flags) => (await import('./commands/merge.js')).merge(files, flags, session));
}

function addMethods(program: Command, session: Session): void {
  const options = (): Option[] => [flag('--format <name>', 'default text').choices(['text', 'json'])];
  addFlags(program.command('methods'), [{ heading: 'Output:', options }, pluginFlags])
    .description('list every method with its options, and the kernel in use')
    .action(async (flags) => (await import('./commands/methods.js')).methods(flags, session));
}

const COMMANDS = new Map([
  ['score', addScore],
  ['check', addCheck],
  ['choose-k', addChooseK],
  ['compare', addCompare],
  ['predict', addPredict],
  ['merge', addMerge],
  ['simulate', addSimulate],
  ['methods', addMethods],
]);

/** With a `first` argument that names a command, the others are left out, since their flags take time to declare. */
export function createProgram(session: Session, first = ''): Command {
  const program = new Command('clustercert')
    .description("How sure is each row's cluster? Membership probabilities for any hard clustering.")
    .version(createRequire(import.meta.url)('../package.json').version)
    .exitOverride()
    .hook('preAction', (_, command) => {
      session.debug = command.opts().debug;
    })
    .configureOutput({ outputError: (message) => session.say(message.trim().replaceAll('\n', ' ')) })
    .addHelpText(
      'after',
      examples([
        'check data.csv',
        'score data.csv -k auto',
        'score data.csv --labels cluster --calibrate consensus -o report.html',
        'score --help',
      ]),
    );
  const named = COMMANDS.get(first);
  for (const add of named ? [named] : COMMANDS.values()) add(program, session);
  return program;
}
