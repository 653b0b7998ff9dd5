import {
  type Calibration,
  type Calibrator,
  type CalibratorInput,
  ClustercertError,
  type Context,
  createContext,
  type Distances,
  indexRange,
  type Matrix,
  matrixRow,
  selectDistances,
} from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import { applies, type Check, type CheckOptions, demand, type Rules, toChecks } from './check.js';
import { conductRules, demandJson } from './conduct.js';
import { calibrationTrials, knownGroups, reclusterer } from './data/calibrations.js';
import { demandClose, demandMagnitudes, TOLERANCE } from './numbers.js';
import { weightRules } from './weights.js';

const NEEDS = ['truth', 'recluster'] as const;

/** The errors by which a calibrator may rightly say that it cannot calibrate some data. */
const REFUSALS = ['unreachable-rate', 'fit-failed'];

/** A search for a maximum can locate it only to about the square root of the machine's precision. */
const SEARCH_TOLERANCE = 1e-6;

async function calibrate(
  method: Calibrator,
  input: CalibratorInput,
  context: Context = createContext(),
): Promise<Calibration> {
  try {
    return await method.calibrate(input, context);
  } catch (thrown) {
    applies(!(thrown instanceof ClustercertError && REFUSALS.includes(thrown.code)), 'it refuses the data');
    throw thrown;
  }
}

function demandShares(shares: Matrix, rows: number, k: number): void {
  demandMagnitudes(shares, rows, k, 'shares');
  for (let row = 0; row < rows; row++) {
    const total = matrixRow(shares, row).reduce((sum, share) => sum + share);
    demand(total === 0 || Math.abs(total - 1) <= TOLERANCE, `the shares of row ${row} sum to ${total}`);
  }
}

function forRows({ exponent, blend }: Calibration, rows: Int32Array): Calibration {
  return { exponent, blend: blend && { ...blend, shares: selectMatrixRows(blend.shares, rows) } };
}

function demandSameCalibration(actual: Calibration, expected: Calibration, tolerance: number): void {
  for (const [noun, found, wanted] of [
    ['exponent', actual.exponent, expected.exponent],
    ["blend's weight", actual.blend?.weight ?? 0, expected.blend?.weight ?? 0],
  ] as const) {
    demand(
      Math.abs(found - wanted) <= tolerance * wanted,
      `the ${noun} is ${found}, where ${wanted} was expected`,
    );
  }
  if (actual.blend && expected.blend) demandClose(actual.blend.shares, expected.blend.shares, 'shares');
}

async function demandDeclaredNeeds(method: Calibrator, input: CalibratorInput): Promise<void> {
  const { needs = [] } = method;
  demand(
    Array.isArray(needs) && needs.every((need) => NEEDS.includes(need)),
    `needs is ${JSON.stringify(needs)}, but must be a list of truth, recluster or both`,
  );
  try {
    await calibrate(method, input);
  } catch (thrown) {
    const offers = { truth: knownGroups(input), recluster: reclusterer(input) };
    for (const need of NEEDS.filter((name) => !input[name])) {
      const works = await calibrate(method, { ...input, [need]: offers[need] }).then(Boolean, () => false);
      demand(!works, `it works only when it is given ${need}. List that in needs`);
    }
    throw thrown;
  }
}

/** As `predict` does it. The new rows are copies of the first few, in no cluster. */
async function demandPredictions(method: Calibrator, input: CalibratorInput): Promise<void> {
  applies(method.predict, 'it has no predict');
  const { blend, state } = await calibrate(method, input);
  applies(blend, 'it gives no blend');
  const size = input.labels.length;
  const everyone = indexRange(0, size + 5);
  const distances: Distances = {
    size: everyone.length,
    between(i, j) {
      demand(
        i === j || Math.min(i, j) < size,
        'predict read the distance between two new rows, which is not known',
      );
      return input.distances.between(i % size, j % size);
    },
  };
  const labels = everyone.map((row) => (row < size ? input.labels[row] : -1));
  const placement = { rows: everyone.slice(size), distances, labels, k: input.k };
  const saved = JSON.parse(JSON.stringify({ state })).state;
  const fresh = await method.predict({ ...placement, state }, createContext());
  demandShares(fresh, placement.rows.length, input.k);
  demandClose(
    await method.predict({ ...placement, state: saved }, createContext()),
    fresh,
    'shares after saving',
  );
}

async function demandShardable(method: Calibrator, input: CalibratorInput): Promise<void> {
  const whole = await calibrate(method, input);
  // A shard may hold no rows at all.
  for (const rows of [input.rows.slice(0, 7), input.rows.slice(7), new Int32Array(0)]) {
    const shard = await calibrate(method, { ...input, rows, affinities: await input.affinitiesOf(rows) });
    demandSameCalibration(shard, forRows(whole, rows), TOLERANCE);
  }
}

function withCopies(input: CalibratorInput, copies: Int32Array): CalibratorInput {
  const { truth } = input;
  const affinities = selectMatrixRows(input.affinities, copies);
  const labels = copies.map((row) => input.labels[row]);
  return {
    rows: indexRange(0, copies.length),
    distances: selectDistances(input.distances, copies),
    labels,
    k: input.k,
    affinities,
    affinitiesOf: async (rows) => selectMatrixRows(affinities, rows),
    truth: truth && copies.map((row) => truth[row]),
    recluster: input.recluster && reclusterer({ labels, k: input.k }),
  };
}

/** The checks of a calibrator, on partitions both plain and awkward, with what it declares it needs. */
export function calibratorChecks(method: Calibrator, options: CheckOptions = {}): Check[] {
  const rules: Rules<CalibratorInput> = {
    'declares what it needs': (input) => demandDeclaredNeeds(method, input),
    async 'gives a finite exponent above 0'(input) {
      const exponent = (await calibrate(method, input))?.exponent;
      demand(Number.isFinite(exponent) && exponent > 0, `the exponent is ${exponent}`);
    },
    async 'gives any blend a weight from 0 to 1, and shares that sum to 1'(input) {
      const { blend } = await calibrate(method, input);
      applies(blend, 'it gives no blend');
      const { weight, shares } = blend;
      demand(Number.isFinite(weight) && weight >= 0 && weight <= 1, `the weight is ${weight}`);
      demandShares(shares, input.rows.length, input.k);
    },
    async 'gives details and a state that JSON can hold'(input) {
      const { details, state } = await calibrate(method, input);
      demandJson(details, 'details');
      demandJson(state, 'state');
    },
    'gives new rows shares from its saved state': (input) => demandPredictions(method, input),
    ...conductRules((input: CalibratorInput, context) => calibrate(method, input, context)),
    ...weightRules<CalibratorInput, Calibration>(method, {
      sizeOf: ({ labels }) => labels.length,
      weighted: (input, context, weights) => calibrate(method, { ...input, weights }, context),
      repeated: async (input, { copies, firsts }) =>
        forRows(await calibrate(method, withCopies(input, copies)), firsts),
      demandSame: (actual, expected) => demandSameCalibration(actual, expected, SEARCH_TOLERANCE),
    }),
  };
  if (method.shardable)
    rules['gives each shard the calibration of the whole'] = (input) => demandShardable(method, input);
  return toChecks(`calibrator ${method.name}`, () => calibrationTrials(method, options.data), rules);
}
