import { type FlagGroup, flag } from './flag.js';
import { overrides } from './input-groups.js';
import { clusterCount, names, number, repeated, wholeNumber } from './values.js';

export const distanceFlags: FlagGroup = {
  heading: 'Distances and clusters:',
  options: () => [
    flag('--scale', 'standardise numeric columns'),
    flag('--no-scale', 'leave them unscaled on purpose, with no warning'),
    flag('--reduce <SPEC>', 'reduce the dimensions first, as in pca:dimensions=3 or mca'),
    flag(
      '--distance <SPEC>',
      'default: euclidean for numbers, smd (simple matching) for categories, gower for a mix',
    ),
    flag('--partitioner <SPEC>', 'the clustering method; default pam'),
  ],
};

export const clusterFlags: FlagGroup = {
  heading: 'Distances and clusters:',
  options: () => [
    flag('-k <N>', 'make N clusters; auto chooses N from 2 to 10, and 2:20 from 2 to 20', clusterCount),
    flag('--labels <COL>', 'the column that holds clusters made elsewhere').conflicts(['k', 'partitioner']),
    flag(
      '--labels-file <FILE>',
      'clusters from another file, joined by id, or by position if it has none',
    ).conflicts(['k', 'partitioner', 'labels']),
    flag('--labels-column <COL>', 'the column of --labels-file to use'),
    flag('--labels-format <A,B>', 'overrides for --labels-file, such as no-header,id=V1', overrides),
    flag('--noise <LABEL>', 'the label of rows that belong to no cluster'),
  ],
};

export const samplingFlags: FlagGroup = {
  heading: 'Large data:',
  options: () => [
    flag('--sample <M>', 'estimate from M rows per cluster, with standard errors', wholeNumber),
  ],
};

export const sampleSizeFlags: FlagGroup = {
  heading: 'Large data:',
  options: () => [
    flag('--sample-size <N>', 'the most rows to cluster while choosing k; default 5000', wholeNumber),
  ],
};

export const tuningFlags: FlagGroup = {
  heading: 'Certainty:',
  options: () => [
    flag(
      '--calibrate <SPEC>',
      'calibrate the probabilities: consensus (recommended), truth, stability, or another calibrator',
    ),
    flag('--exponent <X>', 'or set the exponent; larger gives more extreme probabilities; default 1', number),
    flag('--target-rate <R>', 'or tune the exponent to this misclassification rate, such as 0.1', number),
    flag(
      '--ambiguous-quantile <Q>',
      'rows with a certainty below this quantile are ambiguous; default 0.05',
      number,
    ),
    flag('--ambiguous-below <P>', 'or those with a certainty below this value', number),
  ],
};

export const stabilityFlags: FlagGroup = {
  heading: 'Certainty:',
  options: () => [
    flag('--subsamples <N>', 'how many subsamples --calibrate stability clusters; default 40', wholeNumber),
    flag('--subsample-fraction <F>', 'the share of the rows in each; default 0.8', number),
  ],
};

export const diagnosticFlags: FlagGroup = {
  heading: 'Diagnostics:',
  options: () => [
    flag('--strict', 'exit with code 2, and write nothing, if there is any diagnostic'),
    flag('--ignore <CODE,CODE>', 'diagnostics not to report, such as dominant-column', names),
  ],
};

export function outputFlags(files = '.csv, .tsv, .json or .html'): FlagGroup {
  return {
    heading: 'Output:',
    options: () => [
      flag('--format <name>', 'what goes to standard output; default text').choices([
        'text',
        'csv',
        'tsv',
        'json',
      ]),
      flag('-o, --output <FILE>', `also write a ${files} file; repeatable`, repeated),
    ],
  };
}

export const keepFlags: FlagGroup = {
  heading: 'Output:',
  options: () => [flag('--keep <A,B>', 'columns of FILE to copy into the CSV output', names)],
};

export const explainFlags: FlagGroup = {
  heading: 'Output:',
  options: () => [flag('--explain', 'add what sets each cluster apart, and why each ambiguous row is so')],
};

export const pluginFlags: FlagGroup = {
  heading: 'Running:',
  options: () => [
    flag('--plugin <MODULE>', "add a plugin's methods, by package name or path; repeatable", repeated),
    flag('--debug', 'print the stack trace of an error'),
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
