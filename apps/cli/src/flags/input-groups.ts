import { type FormatOptions, INPUTS, LAYOUTS } from '@clustercert/io';
import { Command, InvalidArgumentError } from 'commander';
import { splitList } from '../job/command-line.js';
import { addFlags, type FlagGroup, flag } from './flag.js';
import { marks, names, scales, wholeNumber } from './values.js';

/** The overrides for a second file: the flags that FILE takes, less their dashes and joined by commas. */
export function overrides(text: string, earlier: FormatOptions = {}): FormatOptions {
  const parser = addFlags(new Command(), [formatFlags])
    .option('--id <COL>')
    .option('--no-id')
    .helpOption(false);
  const outputError = (message: string): never => {
    throw new InvalidArgumentError(message.replace('error: ', 'In it: '));
  };
  const given = parser
    .configureOutput({ outputError })
    .parse(
      splitList(text).map((item) => `--${item}`),
      { from: 'user' },
    )
    .opts();
  return { ...earlier, ...given };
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
    flag(
      '--missing <how>',
      'skip incomplete rows, or read a blank as one more category (level) or as 0',
    ).choices(['skip', 'level', 'zero']),
  ],
};

export const rowFlags: FlagGroup = {
  heading: 'Input:',
  options: () => [
    flag('--id <COL>', 'the column of ids'),
    flag('--no-id', 'no column holds ids'),
    flag('--transpose', 'FILE has its individuals in columns'),
    flag('--pivot <NAME,VALUE>', 'FILE is long, with a row for each --id and NAME', splitList),
    flag('--truth <COL>', 'the column of true groups; cells may be blank'),
    flag('--truth-file <FILE>', 'true groups from another file, joined as --labels-file is').conflicts(
      'truth',
    ),
    flag('--truth-column <COL>', 'the column of --truth-file to use'),
    flag('--truth-format <A,B>', 'overrides for --truth-file, as in --labels-format', overrides),
  ],
};

export const formatFlags: FlagGroup = {
  heading: 'Overrides for what is guessed about FILE:',
  options: () => [
    flag('--layout <name>', 'the format of the file').choices(LAYOUTS),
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
    flag(
      '--na <A,B>',
      'the marks of a missing cell, in place of NA and the like; COL=99 is for one column',
      marks,
    ),
    flag('--exact-text', 'keep apart categories and labels that differ only in case or form'),
  ],
};
