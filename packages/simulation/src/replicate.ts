import {
  ClustercertError,
  type Comparison,
  type Context,
  compare,
  type Details,
  matchLabels,
  toTable,
} from '@clustercert/core';
import { runTasks } from '@clustercert/kernels';
import { type Pipeline, paperPipelines } from './methods.js';
import { drawData, GROUP_SIZE, replicateRandom } from './scenarios.js';
import { STAGE } from './settings.js';
import type { Scenario } from './study.js';
import type { Trial } from './trials.js';

/** What one pipeline made of one data set. A fit that failed is absent from both maps. */
export interface Outcome {
  /** By the name of the scorer or baseline. */
  readonly trials: ReadonlyMap<string, Trial>;
  /** By the name of the partitioner or baseline. */
  readonly endings: ReadonlyMap<string, Ending>;
  readonly warnings: readonly string[];
}

/** How a fit that gave a result ended. */
export interface Ending {
  readonly notConverged: boolean;
  readonly flat: boolean;
  readonly collapsed: boolean;
}

function toEnding({ converged, flat, collapsed }: Details = {}): Ending {
  return { notConverged: converged === false, flat: flat === true, collapsed: Number(collapsed) > 0 };
}

function failure(message: string): Outcome {
  return { trials: new Map(), endings: new Map(), warnings: [`The replicate is left out. ${message}`] };
}

/** Renumbers clusters as the true groups that they match. The hybrid has no say in that. */
function alignToGroups(probabilities: readonly (readonly number[])[], labels: Int32Array, k: number): Trial {
  const groups = labels.map((_, row) => (row < k * GROUP_SIZE ? Math.floor(row / GROUP_SIZE) : -1));
  const groupOf = matchLabels(labels, k, groups, k);
  const affinities = new Float64Array(labels.length * k);
  for (const [row, shares] of probabilities.entries()) {
    for (let cluster = 0; cluster < k; cluster++) affinities[row * k + groupOf[cluster]] = shares[cluster];
  }
  return { affinities, labels: labels.map((label) => groupOf[label]) };
}

function toOutcome({ clusters, rows, methods, method, warnings }: Comparison, k: number): Outcome {
  if (clusters.length < k) return failure(`Only ${clusters.length} of ${k} clusters were found.`);
  const assigned = Int32Array.from(rows, ({ cluster }) => clusters.indexOf(cluster as string));
  const trials = new Map<string, Trial>();
  const endings = new Map<string, Ending>();
  if (method.partitioner) endings.set(method.partitioner.name, toEnding(method.partitioner.details));
  for (const { name, kind, probabilities, details } of methods) {
    const shares = probabilities as readonly number[][];
    const labels =
      kind === 'measure' ? assigned : Int32Array.from(shares, (row) => row.indexOf(Math.max(...row)));
    trials.set(name, alignToGroups(shares, labels, k));
    if (kind === 'baseline') endings.set(name, toEnding(details));
  }
  return { trials, endings, warnings };
}

/** Simulates one data set, and runs each pipeline on it. Replicates count from 1. */
export async function runReplicate(
  scenario: Scenario,
  pipelines: readonly Pipeline[],
  replicate: number,
  { seed, maxMemory, signal }: Context,
): Promise<Outcome[]> {
  const random = replicateRandom(scenario, seed, replicate);
  const { rows, k } = drawData(scenario, random);
  const table = toTable(rows);
  const run = { k, seed: random.integer(2 ** 32), threads: 1, maxMemory, signal };
  const outcomes: Outcome[] = [];
  for (const { reduce, dissimilarity, partitioner, scorers, baselines } of pipelines) {
    try {
      const options = { ...run, reduce, dissimilarity, partitioner, scorers, baselines };
      outcomes.push(toOutcome(await compare(table, options), k));
    } catch (error) {
      if (!(error instanceof ClustercertError && error.code === 'fit-failed')) throw error;
      outcomes.push(failure(error.message));
    }
  }
  return outcomes;
}

type Job = readonly [scenario: Scenario, replicate: number];

/** The task that workers run. Methods cannot be sent to a thread, so it builds the paper's own. */
export function runPaperReplicate(_: null, [scenario, replicate]: Job, context: Context): Promise<Outcome[]> {
  return runReplicate(scenario, paperPipelines(scenario), replicate, context);
}

export function runPaperReplicates(inputs: readonly Job[], context: Context): Promise<Outcome[][]> {
  const task = { module: import.meta.url, name: 'runPaperReplicate', run: runPaperReplicate };
  return runTasks({ ...task, shared: null, inputs, stage: STAGE }, context);
}
