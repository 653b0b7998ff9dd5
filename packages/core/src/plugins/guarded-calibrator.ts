import type { Context } from '../base/context.js';
import { positive, share } from '../base/shape.js';
import type { Calibration, Calibrator, CalibratorInput, Placement } from '../contracts/calibrator.js';
import type { Matrix } from '../data/matrix.js';
import { type Guard, guardMethod } from './guard.js';

const SUM_TOLERANCE = 1e-6;

function checkShares(given: Matrix, { rows, k }: Placement, guard: Guard): Matrix {
  const shares = guard.matrix(given, rows.length, k, 'shares');
  for (let row = 0; row < shares.rows; row++) {
    let total = 0;
    for (let cell = row * k; cell < (row + 1) * k; cell++) total += shares.values[cell];
    if (total > 0 && Math.abs(total - 1) > SUM_TOLERANCE)
      throw guard.fault(`returned a row of shares that sums to ${total}, but each must sum to 1`);
  }
  return shares;
}

/** The method is handed copies of the indices, which it may change. */
function withCopies<Input extends Placement>(input: Input): Input {
  return { ...input, rows: input.rows.slice(), labels: input.labels.slice() };
}

/** Runs a calibrator, and checks what it returns. */
export async function runCalibrator(
  calibrator: Calibrator,
  input: CalibratorInput,
  context: Context,
): Promise<Calibration> {
  const guard = guardMethod('calibrator', calibrator);
  const copy = { ...withCopies(input), truth: input.truth?.slice() };
  const found = await guard.call(() => calibrator.calibrate(copy, context), input.affinities);
  if (positive(found?.exponent) !== undefined)
    throw guard.fault('did not return { exponent } with a finite exponent above 0');
  const { exponent, blend, details, state } = found;
  if (blend && share(blend.weight) !== undefined)
    throw guard.fault(`returned a blend whose weight is ${blend.weight}, but it must be from 0 to 1`);
  return {
    exponent,
    blend: blend ? { shares: checkShares(blend.shares, input, guard), weight: blend.weight } : undefined,
    details: guard.details(details),
    state: guard.details({ state }, 'a state')?.state,
  };
}

/** A calibrator's shares for new individuals, checked. */
export async function predictShares(
  calibrator: Calibrator,
  input: Placement,
  state: unknown,
  context: Context,
): Promise<Matrix> {
  const guard = guardMethod('calibrator', calibrator);
  if (!calibrator.predict) throw guard.fault('has no predict function, but had one when the model was saved');
  const shares = await guard.call(() => calibrator.predict?.({ ...withCopies(input), state }, context));
  return checkShares(shares as Matrix, input, guard);
}
