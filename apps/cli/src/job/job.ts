import {
  type Catalog,
  ClustercertError,
  type DataOptions,
  type Dissimilarity,
  type Distances,
  type RunOptions,
  type Table,
  type TuningOptions,
} from '@clustercert/core';
import { type Dataset, type ReadOptions, readData, type Source } from '@clustercert/io';
import { isBuiltIn } from './built-ins.js';

// This folder uses nothing of Node's: the playground runs it too, and so behaves as the command line does.

/** A job as flags describe it, with methods written as `name:option=value`. */
export interface JobSettings
  extends TuningOptions,
    RunOptions,
    Pick<DataOptions, 'k' | 'scale' | 'missing' | 'noise' | 'sample'> {
  /** How to read the file, and the roles of its columns. */
  readonly read: ReadOptions;
  readonly reduce?: string;
  readonly distance?: string;
  readonly partitioner?: string;
  /** Whether labels come from a file of their own, to be added once the data is read. */
  readonly labelsFile?: string;
  readonly truthFile?: string;
}

export interface JobFile {
  readonly source: Source;
  readonly name: string;
  readonly size?: number;
}

/** Data that has been read, with the options that `assess` and `compare` share. */
export interface Job {
  readonly data: Table | Distances;
  readonly options: DataOptions & TuningOptions & RunOptions;
  /** All that the reader found, such as kept columns and the file's own map. */
  readonly dataset: Dataset;
  /** What the reader decided. */
  readonly notes: readonly string[];
}

export const DEFAULT_SCORER = 'silhouette';

function refuse(message: string): never {
  throw new ClustercertError('invalid-option', message);
}

function defaultDistance({ input, data }: Dataset, reduced: boolean): string | undefined {
  if (!('columns' in data)) return undefined;
  if (input === 'allocations') return 'cooccurrence';
  const kinds = new Set(data.columns.map(({ kind }) => kind));
  if (reduced || !kinds.has('categorical')) return 'euclidean';
  return kinds.has('numeric') ? 'gower' : 'smd';
}

/** Sweeps run along a file's lines and individuals down a table's, so mistaking one for the other turns the data over. */
function checkAllocations(
  { read: { input }, scale, reduce }: JobSettings,
  chosen: Dissimilarity | undefined,
): void {
  const cooccurrence = chosen?.name === 'cooccurrence';
  if (cooccurrence && input === undefined) {
    refuse(
      'cooccurrence reads sweeps of allocations. Add --input allocations for a sweep a line, or --input table for a sweep a column.',
    );
  }
  if (input === 'allocations' && (scale || reduce || (chosen && !cooccurrence && isBuiltIn(chosen.plugin)))) {
    refuse(
      'Allocations are labels, which only --distance cooccurrence can compare. Drop --scale, --reduce and any other --distance.',
    );
  }
}

/** Makes the methods, so that a wrong one is refused at once, and then reads the file. */
export async function readJob(file: JobFile, settings: JobSettings, catalog: Catalog): Promise<Job> {
  const { read, distance, labelsFile, truthFile, ...options } = settings;
  const { k, signal, onProgress, maxMemory } = settings;
  const labelled = read.labels !== undefined || labelsFile !== undefined;
  const chosen = distance === undefined ? undefined : catalog.create('dissimilarity', distance);
  const reduce = settings.reduce === undefined ? undefined : catalog.create('reducer', settings.reduce);
  const spec = settings.partitioner ?? (labelled ? undefined : 'pam');
  const partitioner = spec === undefined ? undefined : catalog.create('partitioner', spec);
  checkAllocations(settings, chosen);

  const { source, name, size } = file;
  const dataset = await readData(source, {
    ...read,
    name,
    size,
    auxiliary: chosen?.auxiliary,
    missing: settings.missing,
    keys: (labelsFile ?? truthFile) !== undefined,
    signal,
    onProgress,
    maxMemory,
  });
  if (!labelled && k === undefined) {
    refuse(
      'There is no partition to assess. Give -k N to make one, or --labels COL or --labels-file FILE for one made elsewhere.',
    );
  }
  const fallback = defaultDistance(dataset, reduce !== undefined);
  return {
    data: dataset.data,
    dataset,
    notes: dataset.decisions,
    options: {
      ...options,
      dissimilarity:
        chosen ?? (fallback === undefined ? undefined : catalog.create('dissimilarity', fallback)),
      reduce,
      partitioner,
      labels: dataset.labels,
      truth: dataset.truth,
      counts: dataset.counts,
      weights: dataset.weights,
      warnings: dataset.warnings,
      source: {
        file: name,
        ...read,
        input: dataset.input,
        labelsFile,
        decisions: dataset.decisions,
        choices: dataset.choices,
      },
    },
  };
}
