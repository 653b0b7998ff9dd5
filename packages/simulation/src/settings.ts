import {
  type Context,
  checkOptions,
  counted,
  createContext,
  type RunOptions,
  requireMemory,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { checkScenarios } from './scenarios.js';
import type { Scenario } from './study.js';

/** How much of the study to run. */
export interface SimulateOptions extends RunOptions {
  /** How many data sets to simulate in each scenario. Default 1,000, as in the paper. */
  readonly replicates?: number;
  /** Default: all four. A scenario's results do not depend on which others are run. */
  readonly scenarios?: readonly Scenario[];
}

export const STAGE = 'Simulating replicates';

/** Every measure's affinities are held twice while they are summarised. */
const BYTES_PER_REPLICATE = 50_000;

/** The options, checked, with their defaults. */
export function readSettings(options: SimulateOptions): {
  replicates: number;
  scenarios: Scenario[];
  context: Context;
} {
  const context = createContext(options);
  // A standard deviation needs two.
  const { replicates } = checkOptions(
    { replicates: { type: 'integer', min: 2, default: 1000 } },
    { replicates: options.replicates },
  );
  const scenarios = checkScenarios(options.scenarios);
  const bytes = BYTES_PER_REPLICATE * replicates * scenarios.length;
  requireMemory(
    bytes,
    context,
    `The results of ${counted(replicates, 'replicate')}`,
    `Lower ${option('replicates')}`,
  );
  return { replicates, scenarios, context };
}
