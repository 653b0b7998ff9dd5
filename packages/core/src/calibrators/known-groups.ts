import type { Context } from '../base/context.js';
import { counted } from '../base/phrases.js';
import type { Calibration, CalibratorInput } from '../contracts/calibrator.js';
import { indicators } from '../data/clustering.js';
import { countWhere } from '../data/weights.js';
import { defineMethod } from '../plugins/define.js';
import { likeliestExponent } from '../statistics/likelihood.js';

async function calibrate(
  { affinities, labels, k, truth = labels, weights }: CalibratorInput,
  context: Context,
): Promise<Calibration> {
  const { exponent, separated } = await likeliestExponent(affinities, indicators(truth, k, weights), context);
  if (separated) {
    const fitted = countWhere(truth.length, weights, (row) => truth[row] >= 0 && truth[row] < k);
    context.warn(
      `The ${counted(fitted, 'row')} that the exponent was fitted to ${fitted === 1 ? 'is' : 'are'} perfectly separated, so no exponent is likeliest. It was kept finite by allowing for one error in ${fitted + 2}.`,
    );
  }
  return { exponent };
}

export const knownGroups = defineMethod({
  kind: 'calibrator',
  name: 'truth',
  description: 'Fits the exponent to the true groups by maximum likelihood; "labels" is another name for it',
  create: () => ({ needs: ['truth'], acceptsWeights: true, calibrate }),
});
