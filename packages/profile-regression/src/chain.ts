import { type Context, createRandom } from '@clustercert/core';
import { runTasks } from '@clustercert/kernels';
import { Mixture } from './mixture.js';
import type { Profiles } from './profiles.js';
import { splitOrMerge } from './split-merge.js';

const STAGE = 'Sampling partitions';
const SWEEPS_PER_PROPOSAL = 5;
const CELLS_BETWEEN_REPORTS = 200_000;

/** What every chain of a run shares. */
export interface ChainPlan {
  readonly profiles: Profiles;
  readonly sweeps: number;
  readonly burnIn: number;
  readonly chains: number;
}

/** Runs one chain. The labels of its kept sweeps come back end to end. */
export async function runChain(plan: ChainPlan, chain: number, context: Context): Promise<Int32Array> {
  const { profiles, sweeps, burnIn } = plan;
  const random = createRandom(context.seed, chain);
  const mixture = new Mixture(profiles, random);
  const kept = new Int32Array(sweeps * profiles.size);
  const total = burnIn + sweeps;
  const reportEvery = Math.ceil(CELLS_BETWEEN_REPORTS / profiles.tallies.length);
  for (let sweep = 0; sweep < total; sweep++) {
    if (sweep % reportEvery === 0) await context.progress(STAGE, sweep, total);
    if (sweep % SWEEPS_PER_PROPOSAL === 0) splitOrMerge(mixture, random);
    mixture.sweep(random);
    if (sweep >= burnIn) kept.set(mixture.labels, (sweep - burnIn) * profiles.size);
  }
  return kept;
}

/** The kept sweeps of each chain. */
export async function runChains(plan: ChainPlan, context: Context): Promise<Int32Array[][]> {
  const { size } = plan.profiles;
  const inputs = Array.from({ length: plan.chains }, (_, chain) => chain);
  const chains = await runTasks(
    { module: import.meta.url, name: 'runChain', run: runChain, shared: plan, inputs, stage: STAGE },
    context,
  );
  return chains.map((kept) =>
    Array.from({ length: plan.sweeps }, (_, sweep) => kept.subarray(sweep * size, (sweep + 1) * size)),
  );
}
