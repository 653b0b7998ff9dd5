import { type Context, createContext, RUN_NAMES, type RunOptions } from '../base/context.js';
import { refuseUnknown } from '../base/options.js';
import { overrideTuning, TUNING_NAMES, type TuningOptions } from '../calibrators/choice.js';
import type { Scorer } from '../contracts/scorer.js';
import type { Distances } from '../data/distances.js';
import { indexRange, type Matrix } from '../data/matrix.js';
import type { Rows } from '../data/rows.js';
import { recordMethod } from '../formats/record.js';
import { makeAffinities } from '../pipeline/affinities.js';
import { allAffinities, makeCalibration } from '../pipeline/calibration.js';
import { makeCertainties, makeStandardErrors } from '../pipeline/certainties.js';
import { makeDistances } from '../pipeline/distances.js';
import { makeFeatures } from '../pipeline/features.js';
import { makeIndividuals, readInput } from '../pipeline/individuals.js';
import { makeMeans, membersOf } from '../pipeline/means.js';
import { type AssessOptions, checkAssessOptions } from '../pipeline/options.js';
import { makePartition } from '../pipeline/partition.js';
import { makeRecord, withTuning } from '../pipeline/record.js';
import { type Assessment, makeResult, runOf, stagesOf } from '../pipeline/result.js';
import type { Run } from '../pipeline/run.js';
import type { AssessedRun, Origin, Stages } from '../pipeline/stages.js';
import { makeStanding } from '../pipeline/standing.js';
import { makeSummary, warnOfWeakClusters } from '../pipeline/summary.js';
import { toProbabilities } from '../statistics/probabilities.js';

/**
 * How certain each row's cluster is. `data` is rows, which need a `dissimilarity`, or precomputed
 * distances. Give `labels` for a partition made elsewhere, or a `partitioner` and `k` to make one.
 */
export async function assess(data: Rows | Distances, settings: AssessOptions): Promise<Assessment> {
  const options = checkAssessOptions(settings);
  const warnings = [...(options.warnings ?? [])];
  const context = createContext(options, warnings);

  const individuals = makeIndividuals(readInput(data, options), options, context);
  const features = await makeFeatures(individuals, options, context);
  const distances = await makeDistances(individuals, features, context);
  const partition = await makePartition(individuals, features, distances, options, context);
  const made = { individuals, features, distances, partition };
  const means = await makeMeans(membersOf(made), indexRange(0, distances.size), options.sample, context);
  const record = makeRecord(made, options, context);
  return makeResult(
    await scoreRun(
      { ...made, means, record, scorer: options.scorer, tuning: options.tuning, warnings },
      options,
    ),
  );
}

/** The stages after the means, which `reassess` runs again. */
async function scoreRun(run: AssessedRun, options: RunOptions): Promise<Stages> {
  const warnings = [...run.warnings];
  const context = createContext({ ...options, seed: run.record.seed }, warnings);
  const [members, rows] = [membersOf(run), indexRange(0, run.distances.size)];

  const affinities = await makeAffinities(members, run.scorer, run.means.means, rows, context);
  const stages = await calibrateRun(run, affinities, run.tuning, () => run.scorer, context);
  const origin = (): Origin => ({ ...members, ...run.features, rows });
  return { ...stages, warnings, table: run.features?.table, origin, assessed: run };
}

/** The stages after the affinities, which `merge` runs too. */
export async function calibrateRun(
  run: Run,
  affinities: Matrix,
  tuning: TuningOptions,
  scorer: () => Scorer,
  context: Context,
): Promise<Omit<Stages, 'warnings'>> {
  const { individuals, partition, means } = run;
  const calibration = await makeCalibration(run, allAffinities(affinities), tuning, context);
  const certainties = makeCertainties(
    run,
    toProbabilities(affinities, calibration.exponent, calibration.blend),
    tuning,
  );
  const standardError = await makeStandardErrors(run, calibration, certainties, scorer, context);
  const standing = makeStanding(run, context);
  const summary = makeSummary({ individuals, partition, calibration, certainties, standing });
  warnOfWeakClusters(summary, context);
  const record = withTuning(run.record, tuning, calibration);
  return {
    individuals,
    partition,
    means,
    affinities,
    calibration,
    certainties,
    standardError,
    standing,
    summary,
    record,
  };
}

/** What `reassess` may change. Anything left out stays as it was. */
export interface ReassessOptions extends TuningOptions, Omit<RunOptions, 'seed'> {
  readonly scorer?: Scorer;
}

/** An assessment again under another scorer, calibration or threshold, reusing its partition and means. */
export async function reassess(assessment: Assessment, options: ReassessOptions): Promise<Assessment> {
  refuseUnknown(options, ['scorer', ...TUNING_NAMES, ...RUN_NAMES]);
  const run = runOf(assessment);
  const scorer = options.scorer ?? run.scorer;
  const record = { ...run.record, scorer: recordMethod(scorer) };
  const stages = await scoreRun(
    { ...run, record, scorer, tuning: overrideTuning(run.tuning, options) },
    options,
  );
  // Reasons are about the rows that were ambiguous, but the other findings are about the data.
  return makeResult({ ...stages, findings: { ...stagesOf(assessment).findings, reasons: undefined } });
}
