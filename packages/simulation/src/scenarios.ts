import { ClustercertError, checkOptions, createRandom, quote, type Random } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Scenario } from './study.js';

/** The paper's four designs, in its order. */
export const SCENARIOS: readonly Scenario[] = ['binary-2', 'binary-3', 'continuous-2', 'continuous-3'];

/**
 * Each has k groups, and for each group a block of features that follow one latent variable. The
 * targets are the standard deviations of the hybrid's certainty to which the paper tunes.
 */
export const DESIGNS = {
  'binary-2': { binary: true, k: 2, block: 10, targets: [0.15, 0.2, 0.25] },
  'binary-3': { binary: true, k: 3, block: 8, targets: [0.15, 0.2, 0.25] },
  'continuous-2': { binary: false, k: 2, block: 10, targets: [0.05, 0.1, 0.15] },
  'continuous-3': { binary: false, k: 3, block: 8, targets: [0.05, 0.1, 0.15] },
} as const;

export const GROUP_SIZE = 20;
/** A member has this value on its group's latent variable and 0 on the rest. The hybrid shares it equally. */
const LATENT = 3;
const SLOPE = 1.2;

/** One simulated data set. */
export interface SimulatedData {
  /** Twenty rows for each group in turn, then the hybrid. Binary features are 0 or 1. */
  readonly rows: number[][];
  /** Each row's true group, from "1". The hybrid has null. */
  readonly groups: (string | null)[];
  readonly k: number;
}

/** The named scenarios, checked, in the paper's order. */
export function checkScenarios(given: readonly string[] = SCENARIOS): Scenario[] {
  const names = [given].flat();
  const unknown = names.findIndex((name) => !SCENARIOS.includes(name as Scenario));
  if (unknown < 0 && names.length > 0) return SCENARIOS.filter((scenario) => names.includes(scenario));
  const fault =
    unknown < 0 ? 'No scenario is named' : `There is no scenario ${quote(String(names[unknown]))}`;
  throw new ClustercertError(
    'invalid-option',
    `${fault}. Choose ${option('scenarios')} from ${SCENARIOS.join(', ')}.`,
  );
}

function latentValues(k: number): number[][] {
  const members = Array.from({ length: k * GROUP_SIZE }, (_, row) =>
    Array.from({ length: k }, (_, variable) => (variable === Math.floor(row / GROUP_SIZE) ? LATENT : 0)),
  );
  return [...members, Array(k).fill(LATENT / k)];
}

/** Liu and Graham, equation 5. */
const successChance = (intercept: number, latent: number): number =>
  1 / (1 + Math.exp(-intercept - SLOPE * latent));

/** The intercept at which half of all binary cells are 1 on average, the hybrid's included. */
export function solveIntercept(k: number): number {
  const latent = latentValues(k).flat();
  let [low, high] = [-SLOPE * LATENT, 0];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    const expected = latent.reduce((sum, value) => sum + successChance(middle, value), 0);
    if (expected < latent.length / 2) low = middle;
    else high = middle;
  }
  return low;
}

/** A stream for each replicate of each scenario, so that none depends on which others are run. */
export function replicateRandom(scenario: Scenario, seed: number, replicate: number): Random {
  return createRandom(seed, replicate * SCENARIOS.length + SCENARIOS.indexOf(scenario));
}

export function drawData(scenario: Scenario, random: Random): SimulatedData {
  const { binary, k, block } = DESIGNS[scenario];
  const intercept = binary ? solveIntercept(k) : 0;
  const draw = (latent: number): number =>
    binary ? Number(random.uniform() < successChance(intercept, latent)) : latent + random.normal();
  const rows = latentValues(k).map((latent) =>
    Array.from({ length: k * block }, (_, feature) => draw(latent[Math.floor(feature / block)])),
  );
  const groups = rows.map((_, row) =>
    row < k * GROUP_SIZE ? String(Math.floor(row / GROUP_SIZE) + 1) : null,
  );
  return { rows, groups, k };
}

/** The data set that the study with this `seed` uses for this `replicate`. Both default to 1. */
export function generateData(
  scenario: Scenario,
  options: { readonly seed?: number; readonly replicate?: number } = {},
): SimulatedData {
  checkScenarios([scenario]);
  const { seed, replicate } = checkOptions(
    { seed: { type: 'integer', default: 1 }, replicate: { type: 'integer', min: 1, default: 1 } },
    options,
    'generateData',
  );
  return drawData(scenario, replicateRandom(scenario, seed, replicate));
}
