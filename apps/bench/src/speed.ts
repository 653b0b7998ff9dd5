import { join } from 'node:path';
import { readColumns, requireAgreement, sumOfSquares } from './answers.js';
import { describeShape, featureNames, writeData } from './data.js';
import { JOBS, type Job } from './jobs.js';
import { kernelsToTime, type Variant } from './kernels.js';
import { markdownTable } from './markdown.js';
import { type Cost, clustercert, describeCost, peer, run, typical } from './process.js';

/** How many times each of our commands runs, and each peer's. */
export interface Repeats {
  readonly ours: number;
  readonly peers: number;
}

const PEER_AGREEMENT = 1e-9;
const KERNEL_AGREEMENT = 1e-12;
/** How far our sum of squares may exceed the peer's, as a fraction of it. */
const COST_AGREEMENT = 0.002;

const silhouettesIn = (path: string): Promise<Float64Array> => readColumns(path, ['silhouette']);

/** How our answer differs from the peer's. It throws if that is by too much. */
async function compare(job: Job, data: string, ours: string, theirs: string): Promise<string> {
  if (!job.byCost)
    return requireAgreement(
      await silhouettesIn(ours),
      await silhouettesIn(theirs),
      PEER_AGREEMENT,
    ).toExponential(0);
  const points = await readColumns(data, featureNames(job));
  const costOf = async (path: string): Promise<number> =>
    sumOfSquares(points, await readColumns(path, ['cluster']));
  const excess = (await costOf(ours)) / (await costOf(theirs)) - 1;
  if (!(excess <= COST_AGREEMENT))
    throw new Error(`Our sum of squares exceeds the peer's by ${100 * excess}%.`);
  return `cost ${excess > 0 ? '+' : '−'}${Math.abs(100 * excess).toFixed(3)}%`;
}

async function race(
  job: Job,
  kernels: readonly Variant[],
  folder: string,
  repeats: Repeats,
): Promise<string[]> {
  const data = await writeData(folder, job);
  const theirFile = join(folder, 'theirs.csv');
  const ours = kernels.map(({ env }, at) => ({
    env,
    file: join(folder, `ours-${at}.csv`),
    costs: [] as Cost[],
  }));
  const theirs: Cost[] = [];
  for (let round = 0; round < Math.max(repeats.ours, repeats.peers); round++) {
    for (const { env, file, costs } of round < repeats.ours ? ours : [])
      costs.push(run(clustercert('score', data, ...job.flags.split(' '), '-o', file), env));
    if (round < repeats.peers) theirs.push(run(peer(job.peer.script, data, theirFile, ...job.peer.args)));
  }
  for (const { file } of ours.slice(1))
    requireAgreement(await silhouettesIn(ours[0].file), await silhouettesIn(file), KERNEL_AGREEMENT);
  const peerCost = typical(theirs);
  return [
    `${job.title}, ${describeShape(job)}`,
    job.peer.name,
    describeCost(peerCost),
    ...ours
      .map(({ costs }) => typical(costs))
      .flatMap((cost) => [describeCost(cost), `${(peerCost.seconds / cost.seconds).toFixed(1)}×`]),
    await compare(job, data, ours[0].file, theirFile),
  ];
}

/** Runs each job with each kernel, in turn with its peer, and requires the answers to agree. */
export async function speedTable(
  names: readonly string[],
  folder: string,
  repeats: Repeats,
): Promise<string> {
  const kernels = kernelsToTime();
  const rows = [];
  for (const name of names) {
    rows.push(await race(JOBS[name], kernels, folder, repeats));
    console.error(rows.at(-1)?.join('  '));
  }
  const timings = kernels.flatMap(({ title }) => [title, 'speed-up']);
  return markdownTable(['job', 'peer', "peer's run", ...timings, 'difference'], rows, 2);
}
