import type { Context } from '../base/context.js';
import { type Matrix, matrixRow } from '../data/matrix.js';
import { logAffinities } from './probabilities.js';
import { type Curve, findRoot } from './search.js';

const [LOWEST, HIGHEST] = [0.01, 10_000];

/** What the likelihood needs of one row: its weight, and the log affinities that any exponent can act on. */
interface Evidence {
  readonly rows: number[];
  readonly weights: number[];
  /** The weighted sum of the observed clusters' log affinities. */
  observed: number;
  /** The same, had every row been observed in its second best cluster. */
  runnersUp: number;
  /** How many individuals the rows stand for. */
  size: number;
}

function gather(logs: Matrix, shares: Matrix): Evidence {
  const evidence: Evidence = { rows: [], weights: [], observed: 0, runnersUp: 0, size: 0 };
  for (let row = 0; row < logs.rows; row++) {
    const share = matrixRow(shares, row);
    let [weight, runnerUp] = [0, Number.NEGATIVE_INFINITY];
    for (const [cluster, log] of matrixRow(logs, row).entries()) {
      // A cluster with no affinity has probability 0 at every exponent, so it says nothing of the exponent.
      if (log === Number.NEGATIVE_INFINITY) continue;
      weight += share[cluster];
      evidence.observed += share[cluster] * log;
      if (log < 0) runnerUp = Math.max(runnerUp, log);
    }
    if (weight === 0 || runnerUp === Number.NEGATIVE_INFINITY) continue;
    evidence.rows.push(row);
    evidence.size += share.reduce((sum, part) => sum + part);
    evidence.weights.push(weight);
    evidence.runnersUp += weight * runnerUp;
  }
  return evidence;
}

/** The weighted sum of log affinities that an exponent leads one to expect. It rises with the exponent. */
function expected({ columns, values }: Matrix, { rows, weights }: Evidence, exponent: number): number {
  let total = 0;
  for (let at = 0; at < rows.length; at++) {
    let [sum, moment] = [0, 0];
    for (let cell = rows[at] * columns; cell < (rows[at] + 1) * columns; cell++) {
      const power = Math.exp(exponent * values[cell]);
      sum += power;
      if (power > 0) moment += power * values[cell];
    }
    total += (weights[at] * moment) / sum;
  }
  return total;
}

/**
 * The exponent that maximises Σ share × log probability, which is concave in it. A row's weight is the sum
 * of its shares. When every share is on its row's best cluster the maximum is at infinity, so each of the m rows
 * then gives 1 / (m + 2) of its weight to its runner-up: Laplace's rule of succession.
 */
export async function likeliestExponent(
  affinities: Matrix,
  shares: Matrix,
  context: Context,
): Promise<{ exponent: number; separated: boolean }> {
  const logs = logAffinities(affinities);
  const evidence = gather(logs, shares);
  const separated = evidence.observed === 0;
  if (evidence.rows.length === 0) return { exponent: 1, separated };
  const observed = separated ? evidence.runnersUp / (evidence.size + 2) : evidence.observed;
  let steps = 0;
  const slope: Curve = async (exponent) => {
    await context.progress('Fitting the exponent', ++steps, Math.max(20, steps + 5));
    return observed - expected(logs, evidence, exponent);
  };
  let low = { exponent: LOWEST, value: await slope(LOWEST) };
  if (low.value <= 0) {
    context.warn(
      `The affinities predict the calibration's groups no better than chance, so the exponent is held at ${LOWEST}.`,
    );
    return { exponent: LOWEST, separated };
  }
  while (low.exponent < HIGHEST) {
    const high = { exponent: low.exponent * 10, value: await slope(low.exponent * 10) };
    if (high.value <= 0) return { exponent: await findRoot(slope, low, high), separated };
    low = high;
  }
  return { exponent: HIGHEST, separated };
}
