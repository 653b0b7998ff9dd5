import type { Context } from '../base/context.js';
import { counted, quoteList } from '../base/phrases.js';
import { checkNeeds, chooseCalibrator, type TuningOptions } from '../calibrators/choice.js';
import { exponentForTenPercent } from '../calibrators/target-rate.js';
import type { Calibration, Calibrator, CalibratorInput } from '../contracts/calibrator.js';
import { indicators } from '../data/clustering.js';
import { indexRange, type Matrix, selectMatrixRows } from '../data/matrix.js';
import { countWhere } from '../data/weights.js';
import type { Summary } from '../formats/result.js';
import { runCalibrator } from '../plugins/guarded-calibrator.js';
import { requireWeightsAccepted } from '../plugins/needs.js';
import { toProbabilities } from '../statistics/probabilities.js';
import { type MatchedTruth, matchTruth } from '../statistics/truth.js';
import { type Members, membersOf } from './means.js';
import type { Run } from './run.js';

/** A calibration, with how it was chosen and the true groups as it saw them. */
export interface Calibrated extends Calibration, Pick<Summary, 'exponentSource' | 'exponentForTenPercent'> {
  readonly calibrator?: Calibrator;
  readonly truth?: MatchedTruth;
}

/** The affinities of some of the rows, with a way to find those of others. */
export type SomeAffinities = Pick<CalibratorInput, 'rows' | 'affinities' | 'affinitiesOf'>;

export function allAffinities(affinities: Matrix): SomeAffinities {
  return {
    rows: indexRange(0, affinities.rows),
    affinities,
    affinitiesOf: async (rows) => selectMatrixRows(affinities, rows),
  };
}

function warnOfUnmatched(
  { groups, matches, targets }: MatchedTruth,
  { k, weights }: Members,
  context: Context,
): void {
  const unmatched = groups.levels.filter((_, group) => matches[group] < 0);
  if (unmatched.length === 0) return;
  const count = countWhere(targets.length, weights, (row) => targets[row] === k);
  context.warn(
    `There are more true groups than clusters, so no cluster is matched to ${quoteList(unmatched)}. The calibration leaves out those ${counted(count, 'row')}, which count as misclassified, so its probabilities are too confident. Use as many clusters as groups.`,
  );
}

/** Matches the true groups to the clusters, and runs the calibrator that the tuning options choose. */
export async function makeCalibration(
  run: Pick<Run, 'individuals' | 'distances' | 'partition'>,
  some: SomeAffinities,
  tuning: TuningOptions,
  context: Context,
): Promise<Calibrated> {
  const members = membersOf(run);
  const { labels, k, weights } = members;
  const [{ groups }, { recluster }] = [run.individuals, run.partition];
  const { calibrator, source } = chooseCalibrator(tuning);
  checkNeeds(tuning, { truth: !!groups, recluster: !!recluster });
  requireWeightsAccepted('calibrator', calibrator, weights);
  // Probabilities only settle ties between matchings, and a shard has too few of them.
  const whole = some.rows.length === labels.length;
  const truth =
    groups &&
    matchTruth(groups, labels, whole ? toProbabilities(some.affinities, 1) : indicators(labels, k), weights);
  if (truth && calibrator.needs?.includes('truth')) warnOfUnmatched(truth, members, context);
  const input = {
    ...members,
    ...some,
    truth: truth?.targets,
    recluster: calibrator.needs?.includes('recluster') ? recluster : undefined,
  };
  return {
    ...(await runCalibrator(calibrator, input, context)),
    calibrator,
    truth,
    exponentSource: source,
    ...(source === 'default' && { exponentForTenPercent: await exponentForTenPercent(input, context) }),
  };
}
