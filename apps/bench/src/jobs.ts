import type { Shape } from './data.js';

/** One command of ours, and the peer's script that does the same. */
export interface Job extends Shape {
  readonly title: string;
  readonly flags: string;
  readonly peer: { readonly name: string; readonly script: string; readonly args: readonly string[] };
  /** Random starts can end at different partitions, which are then compared by cost and not by silhouettes. */
  readonly byCost?: boolean;
}

const scikitLearn = (script: string, ...args: string[]): Job['peer'] => ({
  name: 'scikit-learn',
  script,
  args,
});
const silhouettes = (metric: string): Job['peer'] => scikitLearn('silhouette.py', metric);
const GIVEN = '--labels cluster';
const found = (k: number, partitioner: string): string =>
  `--exclude cluster -k ${k} --partitioner ${partitioner}`;

function euclidean(rows: number, columns: number): Job {
  return { title: 'Euclidean', rows, columns, flags: GIVEN, peer: silhouettes('euclidean') };
}

export const JOBS: Readonly<Record<string, Job>> = {
  euclidean: euclidean(40_000, 20),
  tall: euclidean(100_000, 50),
  wide: euclidean(20_000, 200),
  wider: euclidean(10_000, 1000),
  consensus: {
    ...euclidean(40_000, 20),
    title: 'Euclidean with `--calibrate consensus`',
    flags: `${GIVEN} --calibrate consensus`,
  },
  manhattan: {
    title: 'Manhattan',
    rows: 40_000,
    columns: 20,
    flags: `${GIVEN} --distance manhattan`,
    peer: silhouettes('manhattan'),
  },
  smd: {
    title: 'SMD',
    rows: 30_000,
    columns: 64,
    categorical: true,
    flags: `${GIVEN} --distance smd`,
    peer: silhouettes('hamming'),
  },
  'kmeans-sample': {
    title: 'k-means on overlapping clusters and `--sample 200`',
    rows: 100_000,
    columns: 20,
    spread: 0.5,
    flags: `${found(8, 'kmeans')} --sample 200`,
    peer: { ...scikitLearn('kmeans.py', '8'), name: 'scikit-learn `KMeans` alone' },
    byCost: true,
  },
  kmeans: {
    title: 'k-means with k = 20 and scoring',
    rows: 20_000,
    columns: 50,
    flags: found(20, 'kmeans'),
    peer: scikitLearn('kmeans.py', '20', 'silhouette'),
    byCost: true,
  },
  ward: {
    title: '`ward.D2` and scoring',
    rows: 20_000,
    columns: 20,
    flags: found(8, 'hierarchical:linkage=ward.D2'),
    peer: { ...silhouettes('ward'), name: 'fastcluster, scikit-learn' },
  },
  pam: {
    title: 'Classic PAM and scoring',
    rows: 5000,
    columns: 20,
    flags: found(8, 'pam:variant=classic'),
    peer: { name: 'R `pam`, `silhouette`', script: 'pam.R', args: [] },
  },
};
