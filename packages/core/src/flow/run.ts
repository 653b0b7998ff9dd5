import type { Means } from '../certainty/means.js';
import { indexRange, type Matrix } from '../data/matrix.js';
import { ClustercertError } from '../errors.js';
import { stabilityVotes } from '../exponent/stability.js';
import type { Scorer } from '../methods/scorer.js';
import { checkCalibration, type TuningOptions } from '../options.js';
import type { Assessment } from '../result/assessment.js';
import { recordMethod } from '../result/measurement.js';
import { createContext, type RunOptions } from '../run/context.js';
import { conclude } from './conclude.js';
import { bindScorer } from './measure.js';
import type { Prepared } from './prepare.js';

/** The costly parts of an assessment, kept so that another scorer, exponent or a model can reuse them. */
export interface Run extends Prepared, Means {
  readonly scorer: Scorer;
  /** The warnings so far, which hold for any scorer and exponent. */
  readonly warnings: readonly string[];
  /** Stability votes, and the settings that they were cast under. */
  readonly ballot?: { readonly settings: string; readonly votes: Matrix };
}

/** A registered symbol, so that a second installed copy of this package finds the run too. */
const RUN = Symbol.for('clustercert.run');

export function runOf(assessment: Assessment): Run {
  const run = (assessment as unknown as Record<symbol, Run> | undefined)?.[RUN];
  if (run) return run;
  throw new ClustercertError(
    'invalid-option',
    'This needs the object that assess returned. A prediction, a merge or parsed JSON does not hold the data: assess the data again.',
  );
}

/** Scores a run's means, and concludes. */
export async function finish(run: Run, tuning: TuningOptions, options: RunOptions): Promise<Assessment> {
  const { scorer, labels, clusters, bound, means } = run;
  checkCalibration(tuning, { truth: !!run.groups, partitioner: !!bound });
  const warnings = [...run.warnings];
  const context = createContext({ ...options, seed: run.record.seed }, warnings);
  const calibrates = bound && tuning.calibrate === 'stability';
  const settings = `${tuning.subsamples} ${tuning.subsampleFraction}`;
  let { ballot } = run;
  if (calibrates && ballot?.settings !== settings) {
    ballot = { settings, votes: await stabilityVotes(bound, labels, clusters.length, tuning, context) };
  }
  const kept: Run = { ...run, ballot, warnings: [...warnings] };
  const rescore = bindScorer(scorer, run, context);
  const measurement = {
    ...run,
    affinities: await rescore(means, indexRange(0, means.rows)),
    table: run.features?.table,
    record: { ...run.record, scorer: recordMethod(scorer) },
  };
  const result = await conclude(
    measurement,
    { tuning, votes: calibrates ? ballot?.votes : undefined, rescore, warnings },
    context,
  );
  return Object.defineProperty(result, RUN, { value: kept });
}
