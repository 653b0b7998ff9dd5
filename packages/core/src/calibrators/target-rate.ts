import { type Context, createContext } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import { createRandom } from '../base/random.js';
import type { CalibratorInput } from '../contracts/calibrator.js';
import { labelledRows } from '../data/clustering.js';
import { selectMatrixRows } from '../data/matrix.js';
import { selectWeights } from '../data/weights.js';
import { defineMethod } from '../plugins/define.js';
import { tuneExponent } from '../statistics/tuning.js';

/** Liu and Graham's tuning: the soft-misclassification rate with true groups, and the partition-disagreement rate without. */
export const targetRate = defineMethod({
  kind: 'calibrator',
  name: 'target-rate',
  description:
    'Chooses the exponent that gives a chosen rate of soft misclassification or partition disagreement',
  options: {
    rate: { type: 'number', above: 0, below: 1, default: 0.1, description: 'The paper suggests 0.1' },
  },
  create: ({ rate }) => ({
    acceptsWeights: true,
    calibrate: async ({ affinities, truth, labels, weights }, context) => ({
      exponent: await tuneExponent(affinities, truth ?? labels, rate, context, weights),
    }),
  }),
});

const ROWS_FOR_A_HINT = 2000;
const HINT_STREAM = -3;

/** The exponent that a 10% rate would take, estimated from a sample of the rows, or null if none would. */
export async function exponentForTenPercent(
  { affinities, labels, truth: targets = labels, weights }: CalibratorInput,
  { seed, signal }: Context,
): Promise<number | null> {
  const known = labelledRows(targets);
  const rows = createRandom(seed, HINT_STREAM)
    .sample(known.length, ROWS_FOR_A_HINT)
    .map((pick) => known[pick]);
  const some = rows.map((row) => targets[row]);
  // This is only a hint, and progress would suggest that the exponent in use is being tuned.
  const quiet = createContext({ signal });
  try {
    return await tuneExponent(
      selectMatrixRows(affinities, rows),
      some,
      0.1,
      quiet,
      selectWeights(weights, rows),
    );
  } catch (error) {
    if (error instanceof ClustercertError && error.code === 'unreachable-rate') return null;
    throw error;
  }
}
