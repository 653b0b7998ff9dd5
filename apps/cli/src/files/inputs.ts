import { type Catalog, ClustercertError } from '@clustercert/core';
import { kebabCase, rewordOptions } from '@clustercert/core/internal';
import { type Dataset, type Labels, readLabels } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';
import { type Flags, readOptions, runOptions, tuningOptions } from '../flags/flags.js';
import { formatFlags } from '../flags/groups.js';
import { asFlag } from '../flags/wording.js';
import { shellWord } from '../job/command-line.js';
import { type Job, readJob } from '../job/job.js';
import type { Session } from '../terminal/session.js';

/** The reader's advice, reworded for a second file, whose overrides are listed in a flag of their own. */
function adviceFor(role: 'labels' | 'truth', message: string): string {
  const overrides = new Set(formatFlags.options().map((flag) => flag.attributeName()));
  return rewordOptions(message, (name, value) => {
    if (name === 'column') return `--${role}-column`;
    if (!overrides.has(name) && !(name === 'id' && value === false)) return asFlag(name, value);
    const item = kebabCase(name);
    if (typeof value === 'boolean') return `--${role}-format ${value ? '' : 'no-'}${item}`;
    const items = [value ?? 'VALUE'].flat().map((one) => `${item}=${one}`);
    return `--${role}-format ${shellWord(items.map((one) => (one.includes(',') ? `"${one}"` : one)).join())}`;
  });
}

/** The labels or true groups in a file of their own, if one was named, in the data's order. */
export async function readSideFile(
  role: 'labels' | 'truth',
  flags: Flags,
  dataset: Dataset,
): Promise<Labels | undefined> {
  const [path, column, format] = [flags[`${role}File`], flags[`${role}Column`], flags[`${role}Format`]];
  if (path === undefined) {
    if (column === undefined && format === undefined) return undefined;
    throw new ClustercertError(
      'invalid-option',
      `--${role}-column and --${role}-format belong to --${role}-file. For a column of the data, use --${role}.`,
    );
  }
  const { source, name } = await openFile(path);
  const { size, ids } = dataset.data;
  const { exactText, missing } = flags;
  const reword = (message: string): string => adviceFor(role, message);
  const options = {
    exactText,
    ...format,
    name,
    size,
    ids,
    dataset,
    column,
    missing,
    partial: role === 'truth',
  };
  const side = await readLabels(source, options).catch((error) => {
    throw error instanceof ClustercertError ? new ClustercertError(error.code, reword(error.message)) : error;
  });
  return { ...side, warnings: side.warnings.map(reword) };
}

/** The data file with any files of labels and true groups, ready for `assess` or `compare`. */
export async function loadJob(path: string, flags: Flags, catalog: Catalog, session: Session): Promise<Job> {
  const { k, scale, missing, noise, sample, reduce, distance, partitioner, labelsFile, truthFile } = flags;
  const methods = { k, scale, missing, noise, sample, reduce, distance, partitioner, labelsFile, truthFile };
  const settings = {
    ...methods,
    ...tuningOptions(flags),
    ...runOptions(flags, session),
    read: readOptions(flags),
  };
  const { data, dataset, options, notes } = await readJob(await openFile(path), settings, catalog);
  const [labels, truth] = [
    await readSideFile('labels', flags, dataset),
    await readSideFile('truth', flags, dataset),
  ];
  const sides = [labels, truth].filter((side) => side !== undefined);
  if (sample === undefined) {
    session.adviseWhenSlow(
      'note: This is exact, and visits every pair of rows. --sample 500 gives a quick estimate with standard errors.',
    );
  }
  const decisions = [...notes, ...sides.flatMap((side) => side.decisions)];
  return {
    data,
    dataset,
    notes: decisions,
    options: {
      ...options,
      labels: labels?.labels ?? options.labels,
      truth: truth?.labels ?? options.truth,
      warnings: [...(options.warnings ?? []), ...sides.flatMap(({ warnings }) => warnings)],
      source: {
        ...options.source,
        decisions,
        labelsColumn: flags.labelsColumn,
        labelsFormat: flags.labelsFormat,
        truthFormat: flags.truthFormat,
        truthFile,
        truthColumn: flags.truthColumn,
      },
    },
  };
}
