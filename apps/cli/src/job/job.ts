import type { Catalog, DataOptions, Distances, RunOptions, Table, TuningOptions } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { type Dataset, readData } from '@clustercert/io';
import { checkInput } from './checks.js';
import type { JobFindings } from './findings.js';
import { defaultDistance, makeMethods } from './methods.js';
import type { JobFile, JobSettings, Wording } from './settings.js';
import { readSide, type Side } from './side-file.js';

export { DEFAULT_SCORER } from './methods.js';
export type { JobSettings } from './settings.js';

/** Input that has been read and checked. Its messages name the library's options until a result is made. */
export interface Job {
  readonly data: Table | Distances;
  /** The options that `assess` and `compare` share. `k` is absent while it is still to be chosen. */
  readonly options: DataOptions & TuningOptions & RunOptions;
  /** All that the reader found, such as kept columns and the file's own map. */
  readonly dataset: Dataset;
  /** What the reader decided. */
  readonly notes: readonly string[];
  /** The diagnostics, which often explain a run that is then refused. */
  readonly findings: JobFindings;
  readonly settings: JobSettings;
  readonly wording: Wording;
}

/** Where the data came from and how it was read, for the result's record and for `predict`. */
function describeSource(
  file: JobFile,
  { read, labelsFile: labels, truthFile: truth }: JobSettings,
  { input, choices }: Dataset,
  decisions: readonly string[],
): DataOptions['source'] {
  return {
    file: file.name,
    ...read,
    input,
    labelsFile: labels?.name,
    decisions,
    choices,
    percent: (input === 'similarities' && decisions.some((note) => note.includes('in percent'))) || undefined,
    labelsColumn: labels?.column,
    labelsFormat: labels?.format,
    truthFormat: truth?.format,
    truthFile: truth?.name,
    truthColumn: truth?.column,
  };
}

/** Makes the methods, so that a wrong one is refused at once, then reads the files and checks them. */
export async function readJob(
  file: JobFile,
  settings: JobSettings,
  catalog: Catalog,
  wording: Wording = option,
): Promise<Job> {
  const { read, labelsFile, truthFile, k, sampleSize, ignore, strict, ...rest } = settings;
  const { distance, reduce, partitioner, calibrate, ...plain } = rest;
  const { missing, signal, onProgress, maxMemory } = settings;
  const methods = makeMethods(settings, catalog);
  const dataset = await readData(file.source, {
    ...read,
    name: file.name,
    size: file.size,
    auxiliary: methods.dissimilarity?.auxiliary,
    missing,
    keys: (labelsFile ?? truthFile) !== undefined,
    signal,
    onProgress,
    maxMemory,
  });
  const shared = { exactText: read.exactText, missing };
  const labels = labelsFile && (await readSide('labels', labelsFile, dataset, shared, wording));
  const truth = truthFile && (await readSide('truth', truthFile, dataset, shared, wording));
  const sides = [labels, truth].filter((side): side is Side => side !== undefined);
  const groups = { labels: labels?.labels ?? dataset.labels, truth: truth?.labels ?? dataset.truth };
  const notes = [dataset, ...sides].flatMap(({ decisions }) => decisions);

  // The checks are told only of a distance that the user chose, since a repair may change the default.
  const checked = { ...read, ...dataset, ...plain, ...methods, ...groups, input: read.input, ignore, strict };
  const findings = await checkInput(dataset.data, sides, checked, wording);
  const fallback = methods.dissimilarity ? undefined : defaultDistance(dataset, !!methods.reduce);
  const options = {
    ...plain,
    ...methods,
    ...groups,
    ...(fallback && { dissimilarity: catalog.create('dissimilarity', fallback) }),
    k: typeof k === 'number' ? k : undefined,
    counts: dataset.counts,
    weights: dataset.weights,
    warnings: [dataset, ...sides].flatMap(({ warnings }) => warnings),
    source: describeSource(file, settings, dataset, notes),
  };
  return { data: dataset.data, options, dataset, notes, findings, settings, wording };
}
