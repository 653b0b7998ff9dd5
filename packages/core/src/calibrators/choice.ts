import { methodOption, option } from '../base/option-names.js';
import { checkOptions, type OptionDeclarations, pickOptions, refuseOption } from '../base/options.js';
import { quote } from '../base/phrases.js';
import type { Calibrator } from '../contracts/calibrator.js';
import { requireMethod } from '../plugins/needs.js';
import { fixedExponent } from './fixed-exponent.js';
import { knownGroups } from './known-groups.js';
import { STABILITY_OPTIONS, stability } from './stability.js';
import { targetRate } from './target-rate.js';

/** How to calibrate, and which rows to flag. Give at most one of the first three. */
export interface TuningOptions {
  /** Default 1. A larger one gives more extreme probabilities. */
  readonly exponent?: number;
  /** Tune to this soft-misclassification rate or, without true groups, partition-disagreement rate. */
  readonly targetRate?: number;
  /**
   * A calibrator, such as `consensus()` from @clustercert/calibrators, or the name of a built-in one: `truth`
   * (also called `labels`) fits the exponent to the true groups, and `stability` to re-clustered subsamples.
   */
  readonly calibrate?: 'truth' | 'labels' | 'stability' | (string & {}) | Calibrator;
  /** How many subsamples stability calibration re-clusters. Default 40. */
  readonly subsamples?: number;
  /** The share of the rows in each subsample. Default 0.8. */
  readonly subsampleFraction?: number;
  /** Flag rows whose certainty is below this quantile. Default 0.05. */
  readonly ambiguousQuantile?: number;
  /** Flag rows whose certainty is below this value instead. */
  readonly ambiguousBelow?: number;
}

const DECLARED = {
  exponent: { type: 'number', above: 0 },
  targetRate: { type: 'number', above: 0, below: 1 },
  ...STABILITY_OPTIONS,
  ambiguousQuantile: { type: 'number', min: 0, max: 1 },
  ambiguousBelow: { type: 'number', min: 0, max: 1 },
} as const satisfies OptionDeclarations;

const CHOICES = ['exponent', 'targetRate', 'calibrate'];
const SUBSAMPLING = Object.keys(STABILITY_OPTIONS);
const THRESHOLDS = ['ambiguousQuantile', 'ambiguousBelow'];
export const TUNING_NAMES = [...CHOICES, ...SUBSAMPLING, ...THRESHOLDS];
export const CORE_PLUGIN = '@clustercert/core';

/** A built-in calibrator as the options that stand for it, so that each has one record in results. */
function asOptions(calibrate: TuningOptions['calibrate']): TuningOptions {
  if (typeof calibrate !== 'object') return { calibrate: calibrate === 'truth' ? 'labels' : calibrate };
  if (calibrate.plugin !== CORE_PLUGIN) return { calibrate };
  const { name, options = {} } = calibrate;
  if (name === 'exponent') return { exponent: options.value as number };
  return name === 'target-rate' ? { targetRate: options.rate as number } : { ...asOptions(name), ...options };
}

const given = (options: TuningOptions, names: readonly string[]): number =>
  Object.keys(pickOptions(options, names)).length;

/** The tuning options that were given, checked. */
export function checkTuning(options: TuningOptions): TuningOptions {
  checkOptions(DECLARED, pickOptions(options, Object.keys(DECLARED)));
  if (given(options, CHOICES) > 1) {
    refuseOption(
      `${option('exponent')}, ${option('targetRate')} and ${option('calibrate')} each set the exponent. Give only one of them.`,
    );
  }
  if (given(options, THRESHOLDS) > 1) {
    refuseOption(
      `${option('ambiguousQuantile')} and ${option('ambiguousBelow')} each set the threshold. Give only one of them.`,
    );
  }
  const chosen = asOptions(options.calibrate ?? undefined);
  const tuning = pickOptions(
    { ...options, ...chosen, calibrate: chosen.calibrate, ...pickOptions(options, SUBSAMPLING) },
    TUNING_NAMES,
  );
  const { calibrate = 'labels' } = tuning;
  if (typeof calibrate !== 'string') requireMethod('calibrate', 'calibrator', calibrate);
  else if (calibrate !== 'labels' && calibrate !== 'stability') {
    refuseOption(
      `${option('calibrate')} must be truth, labels, stability or a calibrator, but is ${quote(calibrate)}. Pass any other calibrator as an object, such as consensus() from @clustercert/calibrators.`,
    );
  }
  if (given(tuning, SUBSAMPLING) > 0 && calibrate !== 'stability') {
    refuseOption(
      `${option('subsamples')} and ${option('subsampleFraction')} belong to ${option('calibrate', 'stability')}. Add that, or leave them out.`,
    );
  }
  return tuning;
}

/** An earlier run's tuning, with the calibration and the threshold each replaced where a new one is given. */
export function overrideTuning(earlier: TuningOptions, options: TuningOptions): TuningOptions {
  const named = typeof earlier.calibrate === 'object' && earlier.calibrate.name === options.calibrate;
  const replaced = given(options, CHOICES) > 0 && !named;
  return checkTuning({
    ...pickOptions(replaced ? options : earlier, [...CHOICES, ...SUBSAMPLING]),
    ...pickOptions(options, SUBSAMPLING),
    ...pickOptions(given(options, THRESHOLDS) > 0 ? options : earlier, THRESHOLDS),
  });
}

/** The calibrator that checked options stand for, and what a summary's `exponentSource` calls it. */
export function chooseCalibrator(tuning: TuningOptions): { calibrator: Calibrator; source: string } {
  const { exponent, targetRate: rate, calibrate, subsamples, subsampleFraction } = tuning;
  if (typeof calibrate === 'object') return { calibrator: calibrate, source: calibrate.name };
  if (calibrate === 'labels') return { calibrator: knownGroups(), source: calibrate };
  if (calibrate) return { calibrator: stability({ subsamples, subsampleFraction }), source: calibrate };
  if (rate !== undefined) return { calibrator: targetRate({ rate }), source: 'target-rate' };
  return {
    calibrator: fixedExponent({ value: exponent }),
    source: exponent === undefined ? 'default' : 'given',
  };
}

/** Refuses a calibration that the run cannot support. */
export function checkNeeds(tuning: TuningOptions, has: { truth: boolean; recluster: boolean }): void {
  const { calibrator } = chooseCalibrator(tuning);
  const subject = option('calibrate', calibrator.name);
  if (calibrator.needs?.includes('truth') && !has.truth)
    refuseOption(`${subject} needs true groups. Give them with ${option('truth')}; some may be blank.`);
  if (calibrator.needs?.includes('recluster') && !has.recluster) {
    refuseOption(
      `${subject} re-clusters subsamples, and given labels have no partitioner to run again. Use ${methodOption('calibrate', 'consensus')}, or cluster with ${option('k')} instead.`,
    );
  }
}
