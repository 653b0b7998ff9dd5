import type { Catalog, DataOptions, Dissimilarity, TuningOptions } from '@clustercert/core';
import { methodOption, option, refuseOption } from '@clustercert/core/internal';
import type { Dataset } from '@clustercert/io';
import { isBuiltIn } from './built-ins.js';
import type { JobSettings } from './settings.js';

export const DEFAULT_SCORER = 'silhouette';

/** The calibrators that the library takes by name. `--subsamples` and the stored records rely on that form. */
const NAMED_CALIBRATORS = ['labels', 'truth', 'stability'];

export function makeCalibrator(spec: string | undefined, catalog: Catalog): TuningOptions['calibrate'] {
  return spec === undefined || NAMED_CALIBRATORS.includes(spec) ? spec : catalog.create('calibrator', spec);
}

/** The name of the distance that suits the columns. Precomputed distances need none. */
export function defaultDistance({ input, data }: Dataset, reduced: boolean): string | undefined {
  if (!('columns' in data)) return undefined;
  if (input === 'allocations') return 'cooccurrence';
  const kinds = new Set(data.columns.map(({ kind }) => kind));
  if (reduced || !kinds.has('categorical')) return 'euclidean';
  return kinds.has('numeric') ? 'gower' : 'smd';
}

/** A line of allocations is an iteration and a line of a table is an individual, so a mix-up transposes the data. */
function checkAllocations({ read: { input }, scale, reduce }: JobSettings, chosen?: Dissimilarity): void {
  const cooccurrence = chosen?.name === 'cooccurrence';
  if (cooccurrence && input === undefined) {
    refuseOption(
      `cooccurrence reads cluster allocations from MCMC. Add ${option('input', 'allocations')} if each line is an iteration, or ${option('input', 'table')} if each column is.`,
    );
  }
  if (input === 'allocations' && (scale || reduce || (chosen && !cooccurrence && isBuiltIn(chosen.plugin)))) {
    refuseOption(
      `Allocations are labels, which only ${methodOption('dissimilarity', 'cooccurrence')} can compare. Leave out ${option('scale')}, ${option('reduce')} and any other ${option('dissimilarity')}.`,
    );
  }
}

/** The methods that the settings name. The distance is undefined unless the user chose it. */
export function makeMethods(
  settings: JobSettings,
  catalog: Catalog,
): Pick<DataOptions & TuningOptions, 'dissimilarity' | 'reduce' | 'partitioner' | 'calibrate'> {
  const { distance, reduce, read, labelsFile } = settings;
  const labelled = read.labels !== undefined || labelsFile !== undefined;
  const partitioner = settings.partitioner ?? (labelled ? undefined : 'pam');
  const methods = {
    dissimilarity: distance === undefined ? undefined : catalog.create('dissimilarity', distance),
    reduce: reduce === undefined ? undefined : catalog.create('reducer', reduce),
    partitioner: partitioner === undefined ? undefined : catalog.create('partitioner', partitioner),
    calibrate: makeCalibrator(settings.calibrate, catalog),
  };
  checkAllocations(settings, methods.dissimilarity);
  return methods;
}
