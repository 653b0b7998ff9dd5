import { type FormatOptions, INPUTS, LAYOUTS } from '@clustercert/io';
import { Command, InvalidArgumentError, Option } from 'commander';
import { names, number, repeated, scales, wholeNumber } from './values.js';

/** Flags that several commands share, under one heading of the help. */
export interface FlagGroup {
  readonly heading: string;
  options(): Option[];
}

export function flag(
  syntax: string,
  description: string,
  parse?: (text: string, earlier: never) => unknown,
): Option {
  const option = new Option(syntax, description);
  return parse ? option.argParser(parse as (text: string, earlier: unknown) => unknown) : option;
}

/** The overrides for a second file: the flags that FILE takes, less their dashes and joined by commas. */
function overrides(text: string): FormatOptions {
  const parser = addFlags(new Command(), [formatFlags])
    .option('--id <COL>')
    .option('--no-id')
    .helpOption(false);
  const outputError = (message: string): never => {
    throw new InvalidArgumentError(message.replace('error: ', 'In it: '));
  };
  return parser
    .configureOutput({ outputError })
    .parse(
      names(text).map((item) => `--${item}`),
      { from: 'user' },
    )
    .opts();
}

export const columnFlags: FlagGroup = {
  heading: 'Input:',
  options: () => [
    flag('--input <kind>', 'what FILE holds; default table').choices(INPUTS),
    flag(
      '--columns <A,B>',
      'the features, also as PC1:PC20 or gene_*; default: all with no other role',
      names,
    ),
    flag('--exclude <A,B>', 'columns to leave out', names),
    flag('--categorical <A,B>', 'columns to read as categories, whatever they look like', names),
    flag('--numeric <A,B>', 'columns that must be numbers', names),
    flag('--ordered <A,B,C>', 'answers to read as ranks, lowest first; repeat for each scale', scales),
    flag('--counts <COL>', 'each row stands for this many identical ones').conflicts('weights'),
    flag('--weights <COL>', 'the column of sampling weights'),
    flag('--missing <how>', 'leave incomplete rows out, or make a blank one more category, or 0').choices([
      'skip',
      'level',
      'zero',
    ]),
  ],
};

export const rowFlags: FlagGroup = {
  heading: 'Input:',
  options: () => [
    flag('--id <COL>', 'the column of ids'),
    flag('--no-id', 'take no column for the ids'),
    flag('--transpose', 'FILE has an individual in each column'),
    flag('--pivot <NAME,VALUE>', 'FILE is long, with a row for each --id and NAME', names),
    flag('--keep <A,B>', 'columns to carry into the CSV output', names),
    flag('--truth <COL>', 'the column of known groups; cells may be blank'),
    flag('--truth-file <FILE>', 'known groups from another file, joined as --labels-file is').conflicts(
      'truth',
    ),
    flag('--truth-column <COL>', 'the column of --truth-file to use'),
    flag('--truth-format <A,B>', 'overrides for --truth-file, as in --labels-format', overrides),
  ],
};

export const formatFlags: FlagGroup = {
  heading: 'Overrides for what is guessed about FILE:',
  options: () => [
    flag('--layout <name>', 'how the file is laid out').choices(LAYOUTS),
    flag('--encoding <name>', 'such as utf-16le or windows-1250'),
    flag('--delimiter <char>', 'one character, or tab, space, comma or semicolon'),
    flag('--decimal <mark>', 'the decimal mark').choices(['.', ',']),
    flag('--header', 'the first row names the columns'),
    flag('--no-header', 'the first row is data; the columns are V1, V2, …'),
    flag('--header-rows <N>', 'how many rows the header takes; the first has the names', wholeNumber),
    flag('--skip-rows <N>', 'lines above the table', wholeNumber),
    flag('--skip-footer <N>', 'rows at the end that are not data', wholeNumber),
    flag('--sheet <name>', "a workbook's sheet, by name or number"),
    flag('--matrix <name>', 'which matrix of an .h5ad: X, X_pca or a layer'),
    flag('--na <A,B>', 'what marks a missing cell, beside a blank; COL=99 is for one column', names),
    flag('--exact-text', 'keep apart categories and labels that differ only in case or form'),
  ],
};

export const partitionFlags: FlagGroup = {
  heading: 'Distances and partition:',
  options: () => [
    flag('--scale', 'standardise numeric columns'),
    flag('--reduce <SPEC>', 'project first: pca or mca, as in pca:dimensions=3'),
    flag('--distance <SPEC>', 'default: euclidean for numbers, smd for categories, gower for a mix'),
    flag('-k <N>', 'cluster the rows into N clusters', wholeNumber),
    flag('--partitioner <SPEC>', 'how to cluster; default pam'),
    flag('--labels <COL>', 'the column that holds a partition made elsewhere').conflicts([
      'k',
      'partitioner',
    ]),
    flag(
      '--labels-file <FILE>',
      'a partition from another file, joined by id, or by position if it has none',
    ).conflicts(['k', 'partitioner', 'labels']),
    flag('--labels-column <COL>', 'the column of --labels-file to use'),
    flag('--labels-format <A,B>', 'overrides for --labels-file, such as no-header,id=V1', overrides),
    flag('--noise <LABEL>', 'the label of rows that belong to no cluster'),
    flag('--sample <M>', 'estimate from M rows per cluster, with standard errors', wholeNumber),
  ],
};

export const tuningFlags: FlagGroup = {
  heading: 'Certainty:',
  options: () => [
    flag('--exponent <X>', 'larger is crisper; default 1', number),
    flag('--target-rate <R>', 'tune the exponent to this rate, such as 0.1', number),
    flag('--calibrate <how>', 'fit the exponent to --truth, or to re-clustered subsamples').choices([
      'labels',
      'stability',
    ]),
    flag('--ambiguous-quantile <Q>', 'flag certainties below this quantile; default 0.05', number),
    flag('--ambiguous-below <P>', 'flag certainties below this value instead', number),
  ],
};

export const stabilityFlags: FlagGroup = {
  heading: 'Certainty:',
  options: () => [
    flag('--subsamples <N>', 'how many --calibrate stability re-clusters; default 40', wholeNumber),
    flag('--subsample-fraction <F>', 'the share of the rows in each; default 0.8', number),
  ],
};

export const outputFlags: FlagGroup = {
  heading: 'Output:',
  options: () => [
    flag('--format <name>', 'what goes to standard output; default text').choices(['text', 'csv', 'json']),
    flag('-o, --output <FILE>', 'also write a .csv, .json or .html file; repeatable', repeated),
  ],
};

export const pluginFlags: FlagGroup = {
  heading: 'Running:',
  options: () => [
    flag('--plugin <MODULE>', "add a plugin's methods, by package name or path; repeatable", repeated),
  ],
};

export const seedFlags: FlagGroup = {
  heading: 'Running:',
  options: () => [flag('--seed <N>', 'seeds everything random; default 1', wholeNumber)],
};

export const machineFlags: FlagGroup = {
  heading: 'Running:',
  options: () => [
    flag('--threads <N>', 'default: all cores; results do not depend on it', wholeNumber),
    flag('--max-memory <GB>', 'the largest matrix to hold; default 4', number),
  ],
};

export function addFlags(command: Command, groups: readonly FlagGroup[]): Command {
  for (const { heading, options } of groups)
    for (const option of options()) command.addOption(option.helpGroup(heading));
  return command;
}
