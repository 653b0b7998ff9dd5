import { createContext, RUN_NAMES, type RunOptions } from '../base/context.js';
import { refuseUnknown } from '../base/options.js';
import { overrideTuning, TUNING_NAMES, type TuningOptions } from '../calibrators/choice.js';
import type { Scorer } from '../contracts/scorer.js';
import { completeSet, refuseShards } from '../formats/shard-set.js';
import { makeMergedRun, storedCalibrator } from '../pipeline/merged-run.js';
import { type Assessment, makeResult } from '../pipeline/result.js';
import type { Catalog } from '../plugins/catalog.js';
import { formatSpec } from '../plugins/spec.js';
import { calibrateRun } from './assess.js';

/** Tuning options replace those that the shards were made with. */
export interface MergeOptions extends TuningOptions, Omit<RunOptions, 'seed'> {
  /** What to call each shard in errors, such as its file's name. */
  readonly names?: readonly string[];
  /** Where to find the scorer. Only sampled shards need it, for their standard errors. */
  readonly catalog?: Catalog;
}

/** Joins the shards of one job, as objects or parsed JSON in any order, then calibrates and flags over the whole. */
export async function merge(parts: readonly unknown[], options: MergeOptions = {}): Promise<Assessment> {
  refuseUnknown(options, ['names', 'catalog', ...TUNING_NAMES, ...RUN_NAMES]);
  const shards = completeSet(parts, options.names);
  const [{ method, structure, diagnostics }] = shards;
  const warnings = [...new Set(shards.flatMap((shard) => shard.warnings))];
  const context = createContext({ ...options, seed: method.seed }, warnings);

  const stored = storedCalibrator(shards);
  const { calibrate } = options;
  const again =
    stored && typeof calibrate === 'object' && calibrate && formatSpec(calibrate) === formatSpec(stored);
  const tuning = overrideTuning(
    { ...method, calibrate: stored ?? method.calibrate },
    again ? { ...options, calibrate: stored } : options,
  );
  const scorer = (): Scorer =>
    options.catalog?.create('scorer', method.scorer) ??
    refuseShards('Merging sampled shards needs their scorer. Pass a catalog that contains it.');
  const run = makeMergedRun(shards);
  const stages = await calibrateRun(run, run.affinities, tuning, scorer, context);
  return makeResult({ ...stages, warnings, findings: { structure, diagnostics } });
}
