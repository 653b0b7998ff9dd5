import { join } from 'node:path';
import { readColumns, requireAgreement } from './answers.js';
import { describeShape, type Shape, writeData } from './data.js';
import { markdownTable } from './markdown.js';
import { type Cost, clustercert, median, peer, run, typical } from './process.js';

interface Job extends Shape {
  readonly title: string;
  readonly flags: string;
  readonly peer: { readonly name: string; readonly script: string; readonly method?: string };
}

const scikitLearn = (method: string): Job['peer'] => ({
  name: 'scikit-learn',
  script: 'silhouette.py',
  method,
});
const GIVEN = '--labels cluster';
const FOUND = '--exclude cluster -k 8';

export const JOBS: Readonly<Record<string, Job>> = {
  euclidean: { title: 'Euclidean', rows: 40_000, columns: 20, flags: GIVEN, peer: scikitLearn('euclidean') },
  wide: { title: 'Euclidean', rows: 20_000, columns: 200, flags: GIVEN, peer: scikitLearn('euclidean') },
  wider: { title: 'Euclidean', rows: 10_000, columns: 1000, flags: GIVEN, peer: scikitLearn('euclidean') },
  manhattan: {
    title: 'Manhattan',
    rows: 40_000,
    columns: 20,
    flags: `${GIVEN} --distance manhattan`,
    peer: scikitLearn('manhattan'),
  },
  smd: {
    title: 'SMD',
    rows: 30_000,
    columns: 64,
    categorical: true,
    flags: `${GIVEN} --distance smd`,
    peer: scikitLearn('hamming'),
  },
  ward: {
    title: '`ward.D2` and scoring',
    rows: 20_000,
    columns: 20,
    flags: `${FOUND} --partitioner hierarchical:linkage=ward.D2`,
    peer: { ...scikitLearn('ward'), name: 'fastcluster, scikit-learn' },
  },
  pam: {
    title: 'Classic PAM and scoring',
    rows: 5000,
    columns: 20,
    flags: `${FOUND} --partitioner pam:variant=classic`,
    peer: { name: 'R `pam`, `silhouette`', script: 'pam.R' },
  },
};

const AGREEMENT = 1e-9;

async function race(job: Job, folder: string, repeats: number): Promise<string[]> {
  const data = await writeData(folder, job);
  const [ourFile, theirFile] = [join(folder, 'ours.csv'), join(folder, 'theirs.csv')];
  const { script, method } = job.peer;
  const pairs = Array.from({ length: repeats }, () => ({
    ours: run(clustercert('score', data, ...job.flags.split(' '), '-o', ourFile)),
    theirs: run(peer(script, data, theirFile, ...(method ? [method] : []))),
  }));
  const gap = requireAgreement(
    await readColumns(ourFile, ['silhouette']),
    await readColumns(theirFile, ['silhouette']),
    AGREEMENT,
  );
  const shown = ({ seconds, megabytes }: Cost): string =>
    `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
  return [
    `${job.title}, ${describeShape(job)}`,
    job.peer.name,
    shown(typical(pairs.map(({ ours }) => ours))),
    shown(typical(pairs.map(({ theirs }) => theirs))),
    `${median(pairs.map(({ ours, theirs }) => theirs.seconds / ours.seconds)).toFixed(1)}×`,
    gap.toExponential(0),
  ];
}

/** Runs each job and its peer in turn, and requires every silhouette to agree. */
export async function speedTable(names: readonly string[], folder: string, repeats: number): Promise<string> {
  const rows = [];
  for (const name of names) {
    rows.push(await race(JOBS[name], folder, repeats));
    console.error(rows.at(-1)?.join('  '));
  }
  return markdownTable(['job', 'peer', 'clustercert', 'peer', 'speed-up', 'largest difference'], rows, 2);
}
