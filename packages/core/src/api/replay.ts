import type { Calibration } from '../contracts/calibrator.js';
import { makeCertainties } from '../pipeline/certainties.js';
import { type Assessment, stagesOf } from '../pipeline/result.js';
import type { Stages } from '../pipeline/stages.js';
import { makeSummary } from '../pipeline/summary.js';
import { toProbabilities } from '../statistics/probabilities.js';

/** A result's last stages again at another exponent or with another blend, as the report's slider needs them. */
export function replay(
  assessment: Assessment,
  changes: Partial<Pick<Calibration, 'exponent' | 'blend'>>,
): Pick<Stages, 'certainties' | 'summary'> {
  const stages = stagesOf(assessment);
  const calibration = { ...stages.calibration, ...changes };
  const probabilities = toProbabilities(stages.affinities, calibration.exponent, calibration.blend);
  const tuning =
    calibration.exponentSource === 'model' ? { ambiguousBelow: stages.summary.threshold } : stages.record;
  const certainties = makeCertainties(stages, probabilities, tuning);
  return { certainties, summary: makeSummary({ ...stages, calibration, certainties }) };
}
