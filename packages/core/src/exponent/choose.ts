import { toProbabilities } from '../certainty/probabilities.js';
import { createMatrix, indexRange, type Matrix, matrixRow, selectMatrixRows } from '../data/matrix.js';
import { ClustercertError } from '../errors.js';
import type { TuningOptions } from '../options.js';
import { counted } from '../phrases.js';
import type { Summary } from '../result/fields.js';
import { type Context, createContext } from '../run/context.js';
import { createRandom } from '../run/random.js';
import { likeliestExponent } from './likelihood.js';
import { tuneExponent } from './tuning.js';

/** The exponent, how it was reached, and the votes that are averaged with its probabilities. */
export interface ChosenExponent
  extends Pick<Summary, 'exponent' | 'exponentSource' | 'exponentForTenPercent'> {
  readonly votes?: Matrix;
}

/** A 1 in each row's target cluster; zeros where it has none. */
export function indicators(targets: Int32Array, k: number): Matrix {
  const matrix = createMatrix(targets.length, k);
  for (const [row, target] of targets.entries())
    if (target >= 0 && target < k) matrix.values[row * k + target] = 1;
  return matrix;
}

const ROWS_FOR_A_HINT = 2000;
const HINT_STREAM = -3;

async function exponentForTenPercent(
  affinities: Matrix,
  targets: Int32Array,
  context: Context,
): Promise<number | null> {
  const known = indexRange(0, targets.length).filter((row) => targets[row] >= 0);
  const rows = createRandom(context.seed, HINT_STREAM)
    .sample(known.length, ROWS_FOR_A_HINT)
    .map((pick) => known[pick]);
  // This is only a hint, and progress would suggest that the exponent in use is being tuned.
  const quiet = createContext({ signal: context.signal });
  try {
    return await tuneExponent(
      selectMatrixRows(affinities, rows),
      rows.map((row) => targets[row]),
      0.1,
      quiet,
    );
  } catch (error) {
    if (error instanceof ClustercertError && error.code === 'unreachable-rate') return null;
    throw error;
  }
}

async function fitToLabels(
  affinities: Matrix,
  targets: Int32Array,
  context: Context,
): Promise<ChosenExponent> {
  const { exponent, separated } = await likeliestExponent(
    affinities,
    indicators(targets, affinities.columns),
    context,
  );
  if (separated) {
    const known = targets.filter((target) => target >= 0).length;
    context.warn(
      `The ${counted(known, 'row')} with a true group ${known === 1 ? 'is' : 'are'} perfectly separated, so no exponent is likeliest. It was kept finite by allowing for one error in ${known + 2}.`,
    );
  }
  return { exponent, exponentSource: 'labels' };
}

async function fitToVotes(affinities: Matrix, cast: Matrix, context: Context): Promise<ChosenExponent> {
  const { exponent } = await likeliestExponent(affinities, cast, context);
  // A row that no subsample held has only its fitted probabilities to go by.
  const votes = toProbabilities(affinities, exponent);
  for (let row = 0; row < votes.rows; row++) {
    const shares = matrixRow(cast, row);
    if (shares.some((share) => share > 0)) matrixRow(votes, row).set(shares);
  }
  return { exponent, exponentSource: 'stability', votes };
}

/** `targets` are the true groups' clusters where those are known, and otherwise the assigned ones. */
export async function chooseExponent(
  affinities: Matrix,
  { targets, votes }: { targets: Int32Array; votes?: Matrix },
  { exponent, targetRate, calibrate }: TuningOptions,
  context: Context,
): Promise<ChosenExponent> {
  if (exponent !== undefined) return { exponent, exponentSource: 'given' };
  if (targetRate !== undefined) {
    return {
      exponent: await tuneExponent(affinities, targets, targetRate, context),
      exponentSource: 'target-rate',
    };
  }
  if (calibrate === 'labels') return fitToLabels(affinities, targets, context);
  if (votes) return fitToVotes(affinities, votes, context);
  return {
    exponent: 1,
    exponentSource: 'default',
    exponentForTenPercent: await exponentForTenPercent(affinities, targets, context),
  };
}
