import { createRequire } from 'node:module';
import { INPUTS } from '@clustercert/io';
import { Command, type Option } from 'commander';
import {
  addFlags,
  columnFlags,
  type FlagGroup,
  flag,
  formatFlags,
  machineFlags,
  outputFlags,
  partitionFlags,
  pluginFlags,
  rowFlags,
  seedFlags,
  stabilityFlags,
  tuningFlags,
} from './flags/groups.js';
import { names, repeated, shard, wholeNumber } from './flags/values.js';
import type { Session } from './terminal/session.js';

const FILE = 'a table, a matrix or allocations; - for standard input';
const SPECS = 'A SPEC is name or name:option=value,option=value. `clustercert methods` lists them.';

function examples(lines: readonly string[], note?: string): string {
  return `\nExamples:\n${lines.map((line) => `  clustercert ${line}`).join('\n')}${note ? `\n\n${note}` : ''}`;
}

function jobFlags(own: readonly FlagGroup[]): FlagGroup[] {
  const running = [pluginFlags, seedFlags, machineFlags];
  return [
    columnFlags,
    rowFlags,
    partitionFlags,
    tuningFlags,
    stabilityFlags,
    outputFlags,
    ...own,
    ...running,
    formatFlags,
  ];
}

// Each command's code is loaded only when it runs, which keeps start-up short.

function addScore(program: Command, session: Session): void {
  const certainty = (): Option[] => [flag('--scorer <SPEC>', 'silhouette (the default) or dissimilarity')];
  const output = (): Option[] => [
    flag('--save-model <FILE>', 'save a model for predict; it holds the original rows'),
    flag('--shard <I/N>', 'do part I of N of a given partition, for merge', shard).conflicts('saveModel'),
  ];
  addFlags(
    program.command('score'),
    jobFlags([
      { heading: 'Certainty:', options: certainty },
      { heading: 'Output:', options: output },
    ]),
  )
    .description("find how certain each individual's cluster is")
    .argument('<FILE>', FILE)
    .addHelpText(
      'after',
      examples(
        [
          'score patients.csv -k 3 --scale --calibrate stability -o report.html',
          'score cells.csv --labels cluster --target-rate 0.1 -o certainty.csv',
          'score matrix.tsv --input distances -k 4 --partitioner hierarchical:linkage=average',
        ],
        SPECS,
      ),
    )
    .action(async (file, flags) => (await import('./commands/score.js')).score(file, flags, session));
}

function addCompare(program: Command, session: Session): void {
  const options = (): Option[] => [
    flag('--with <SPEC>', 'a baseline; repeatable; default: all that suit the data', repeated),
    flag('--scorer <SPEC>', 'a measure to add to the two of the paper; repeatable', repeated),
  ];
  addFlags(program.command('compare'), jobFlags([{ heading: 'Certainty:', options }]))
    .description('set both measures beside the soft baselines')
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
    outputFlags,
    pluginFlags,
    machineFlags,
    formatFlags,
  ])
    .description('score new individuals against a saved model')
    .argument('<MODEL>', 'a file written by score --save-model')
    .argument(
      '<FILE>',
      "new rows with the model's columns or, for a model made from a matrix, new-by-old distances",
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
    outputFlags,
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
  addFlags(program.command('merge'), [tuningFlags, outputFlags, pluginFlags])
    .description('join the shards of one job, then tune and flag over the whole')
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
    .description('list every method on offer, with its options')
    .action(async (flags) => (await import('./commands/methods.js')).methods(flags, session));
}

export function createProgram(session: Session): Command {
  const program = new Command('clustercert')
    .description("How sure is each individual's cluster? Membership certainty for any hard partition.")
    .version(createRequire(import.meta.url)('../package.json').version)
    .exitOverride()
    .configureOutput({ outputError: (message) => session.say(message.trim().replaceAll('\n', ' ')) })
    .addHelpText(
      'after',
      examples(['score data.csv -k 3', 'score data.csv --labels cluster -o report.html', 'score --help']),
    );
  for (const add of [addScore, addCompare, addPredict, addSimulate, addMerge, addMethods])
    add(program, session);
  return program;
}
