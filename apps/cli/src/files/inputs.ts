import { type Catalog, ClustercertError, type Distances } from '@clustercert/core';
import { type Labels, readLabels } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';
import { type Flags, readOptions, runOptions, tuningOptions } from '../flags/flags.js';
import { formatFlags } from '../flags/groups.js';
import { type Job, readJob } from '../job/job.js';
import type { Session } from '../terminal/session.js';

/** The reader's advice, reworded for a second file, which the flags that it names do not reach. */
function adviceFor(role: 'labels' | 'truth', message: string): string {
  const text = message.replace('--labels-column or --truth-column', `--${role}-column`);
  const valued = formatFlags.options().find(({ long, required }) => required && text.includes(` ${long}`));
  if (valued)
    return `${text} For this file, such a flag is written as --${role}-format ${valued.name()}=VALUE.`;
  return text.replace(/ --((?:no-)?header)/g, ` --${role}-format $1`);
}

/** The labels or true groups in a file of their own, if one was named, in the data's order. */
export async function readSideFile(
  role: 'labels' | 'truth',
  flags: Flags,
  { size, ids }: Pick<Distances, 'size' | 'ids'>,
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
  return readLabels(source, { ...format, name, size, ids, column, partial: role === 'truth' }).catch(
    (error) => {
      throw error instanceof ClustercertError
        ? new ClustercertError(error.code, adviceFor(role, error.message))
        : error;
    },
  );
}

/** The data file with any files of labels and true groups, ready for `assess` or `compare`. */
export async function loadJob(path: string, flags: Flags, catalog: Catalog, session: Session): Promise<Job> {
  const { k, scale, missing, noise, sample, reduce, distance, partitioner, labelsFile, truthFile } = flags;
  const methods = { k, scale, missing, noise, sample, reduce, distance, partitioner, labelsFile };
  const settings = {
    ...methods,
    ...tuningOptions(flags),
    ...runOptions(flags, session),
    read: readOptions(flags),
  };
  const { data, options, notes } = await readJob(await openFile(path), settings, catalog);
  const [labels, truth] = [
    await readSideFile('labels', flags, data),
    await readSideFile('truth', flags, data),
  ];
  const sides = [labels, truth].filter((side) => side !== undefined);
  if (sample === undefined) {
    session.adviseWhenSlow(
      'note: This is exact, and visits every pair of rows. --sample 500 gives a quick estimate with standard errors.',
    );
  }
  return {
    data,
    notes: [...notes, ...sides.flatMap(({ decisions }) => decisions)],
    options: {
      ...options,
      labels: labels?.labels ?? options.labels,
      truth: truth?.labels ?? options.truth,
      warnings: [...(options.warnings ?? []), ...sides.flatMap(({ warnings }) => warnings)],
      source: {
        ...options.source,
        labelsColumn: flags.labelsColumn,
        labelsFormat: flags.labelsFormat,
        truthFormat: flags.truthFormat,
        truthFile,
        truthColumn: flags.truthColumn,
      },
    },
  };
}
