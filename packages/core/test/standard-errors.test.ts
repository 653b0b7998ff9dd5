import { expect, test } from 'vitest';
import { createContext, createRandom } from '../src/index.js';
import { targetProbabilities, toProbabilities } from '../src/statistics/probabilities.js';
import { standardErrors } from '../src/statistics/standard-errors.js';
import { matrixOf, reciprocal } from './toys.js';

/** For p ∝ h^−e, the slope of the first probability in h[c] is e · p[0] · (p[c] − [c = 0]) / h[c]. */
function byCalculus(means, errors, exponent) {
  const total = means.reduce((sum, mean) => sum + mean ** -exponent, 0);
  const p = means.map((mean) => mean ** -exponent / total);
  return Math.hypot(
    ...means.map((mean, c) => (errors[c] * exponent * p[0] * (p[c] - Number(c === 0))) / mean),
  );
}

test.each([
  [5, 1e-6],
  [100, 0.01],
])(
  'with %i clusters, standard errors are within a share of %f of those by calculus',
  async (k, tolerance) => {
    const { uniform } = createRandom(1);
    const means = Array.from({ length: 400 }, () => Array.from({ length: k }, () => 1 + 4 * uniform()));
    const errors = means.map((row) => row.map(() => 1e-4 * (1 + uniform())));
    const rescore = async (moved) => reciprocal.affinities({ means: moved });
    const found = await standardErrors(
      { means: matrixOf(means), meanErrors: matrixOf(errors) },
      new Int32Array(400),
      3,
      rescore,
      createContext(),
    );
    expect(
      Math.max(...found.map((error, row) => Math.abs(error / byCalculus(means[row], errors[row], 3) - 1))),
    ).toBeLessThan(tolerance);
  },
);

test.each([1, 0.5, 200])(
  "a target's probability at the exponent %d is its cell of the whole matrix",
  (exponent) => {
    const values = Float64Array.of(1, 2, 3, 0, 1, 2, 0, 0, 0, 1e-300, 1e300, 1, 1e-3, 2e-3, 0);
    const [affinities, targets] = [{ rows: 5, columns: 3, values }, Int32Array.of(1, 0, 2, 0, 1)];
    const whole = toProbabilities(affinities, exponent).values;
    expect([...targetProbabilities(affinities, exponent, targets)]).toEqual(
      Array.from(targets, (target, row) => expect.closeTo(whole[3 * row + target], 14)),
    );
  },
);
