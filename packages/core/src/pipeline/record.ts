import type { Context } from '../base/context.js';
import type { Details } from '../base/details.js';
import { VERSION } from '../base/version.js';
import { TUNING_NAMES, type TuningOptions } from '../calibrators/choice.js';
import type { Calibration } from '../contracts/calibrator.js';
import { type RunRecord, recordMethod } from '../formats/record.js';
import type { AssessOptions } from './options.js';
import type { Run } from './run.js';

/** The tuning as a result records it. A calibrator from outside core is recorded as any other method is. */
function recordTuning({ calibrate, ...tuning }: TuningOptions, details?: Details): Partial<RunRecord> {
  if (typeof calibrate !== 'object') return { ...tuning, calibrate };
  return { ...tuning, calibrate: calibrate.name, calibrator: recordMethod(calibrate, details) };
}

const plain = (record: Partial<RunRecord>): RunRecord => JSON.parse(JSON.stringify(record));

/** Enough to repeat the run. */
export function makeRecord(
  {
    individuals,
    features,
    distances,
    partition,
  }: Pick<Run, 'individuals' | 'features' | 'distances' | 'partition'>,
  options: AssessOptions & { tuning: TuningOptions },
  { seed }: Context,
): RunRecord {
  const { dissimilarity, partitioner, reduce, scorer, scale, missing, noise, sample, source } = options;
  return plain({
    version: VERSION,
    seed,
    columns: features?.given.columns.map(({ name }) => name) ?? [],
    scale: scale || undefined,
    missing,
    weights: individuals.weights?.kind,
    noise: noise === undefined ? undefined : String(noise),
    reduce: reduce && recordMethod(reduce, { explained: features?.projection?.explained }),
    dissimilarity: dissimilarity ? recordMethod(dissimilarity, distances.details) : null,
    partitioner: partitioner ? recordMethod(partitioner, partition.details) : null,
    k: options.k ?? partition.clusters.length,
    scorer: recordMethod(scorer),
    sample,
    ...recordTuning(options.tuning),
    source,
  });
}

/** A record with the tuning that was used in the end, and what the calibrator said of it. */
export function withTuning(record: RunRecord, tuning: TuningOptions, { details }: Calibration): RunRecord {
  const rest = Object.entries(record).filter(
    ([name]) => name !== 'calibrator' && !TUNING_NAMES.includes(name),
  );
  return plain({ ...Object.fromEntries(rest), ...recordTuning(tuning, details) });
}
