import { indexRange } from './data/matrix.js';
import type { Rows } from './data/rows.js';
import { measureMeans } from './flow/measure.js';
import { prepare } from './flow/prepare.js';
import { finish, runOf } from './flow/run.js';
import type { Distances } from './methods/dissimilarity.js';
import type { Scorer } from './methods/scorer.js';
import {
  type AssessOptions,
  checkTuning,
  overrideTuning,
  RUN_NAMES,
  refuseUnknown,
  TUNING_NAMES,
  type TuningOptions,
} from './options.js';
import type { Assessment } from './result/assessment.js';
import { createContext, type RunOptions } from './run/context.js';

/**
 * How certain each individual's cluster is. `data` is rows, which need a `dissimilarity`, or ready
 * distances. Give `labels` for a partition made elsewhere, or a `partitioner` and `k` to make one.
 */
export async function assess(data: Rows | Distances, options: AssessOptions): Promise<Assessment> {
  const warnings = [...(options.warnings ?? [])];
  const context = createContext(options, warnings);
  const prepared = await prepare(data, options, context);
  const means = await measureMeans(prepared, indexRange(0, prepared.labels.length), context);
  return finish({ ...prepared, ...means, scorer: options.scorer, warnings }, checkTuning(options), options);
}

export interface ReassessOptions extends TuningOptions, Omit<RunOptions, 'seed'> {
  readonly scorer?: Scorer;
}

/** An assessment again under another scorer, exponent or threshold, reusing its partition and means. */
export async function reassess(assessment: Assessment, options: ReassessOptions): Promise<Assessment> {
  refuseUnknown(options, ['scorer', ...TUNING_NAMES, ...RUN_NAMES]);
  const run = runOf(assessment);
  return finish(
    { ...run, scorer: options.scorer ?? run.scorer },
    overrideTuning(assessment.method, options),
    options,
  );
}
