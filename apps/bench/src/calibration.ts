import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fanny, gaussian } from '@clustercert/baselines';
import {
  type Assessment,
  assess,
  ClustercertError,
  compare,
  createRandom,
  type Partitioner,
  type Rows,
  reassess,
} from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { hierarchical, kmeans, pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';
import { markdownTable } from './markdown.js';
import { peer, run } from './process.js';

interface LabelledSet {
  readonly name: string;
  readonly rows: Rows;
  readonly truth: readonly (string | null)[];
  readonly k: number;
}

const PARTITIONERS = { '`ward.D2`': hierarchical(), '`pam`': pam(), '`kmeans`': kmeans() };
const WAYS = ['hard labels', 'exponent 1', '10% rate', 'labels', 'stability', 'stability, halves'];
const COMMON = { dissimilarity: euclidean(), scale: true };
const LABELLED_ROWS = 30;
/** Its clusters follow body size and not its true groups, which no exponent can mend. Means are given with and without it. */
const MISCLUSTERED = 'crabs';

async function loadSets(parent: string): Promise<LabelledSet[]> {
  const folder = join(parent, 'labelled');
  mkdirSync(folder);
  run(
    peer(
      'labelled.R',
      folder,
      fileURLToPath(new URL('../../../packages/fixtures/data/penguins.csv', import.meta.url)),
    ),
  );
  run(peer('labelled.py', folder));
  const load = async (file: string): Promise<LabelledSet> => {
    const { data, truth = [] } = await readData(readFileSync(join(folder, file)), {
      truth: 'truth',
      id: false,
    });
    return { name: file.replace('.csv', ''), rows: data as Rows, truth, k: new Set(truth).size };
  };
  return Promise.all(readdirSync(folder).map(load));
}

/** The exponent for a 10% partition-disagreement rate or, where none reaches it, for the first whole percent that does. */
async function nearTenPercent(unlabelled: Assessment, percent = 10): Promise<number> {
  try {
    return (await reassess(unlabelled, { targetRate: percent / 100 })).summary.exponent;
  } catch (error) {
    if (error instanceof ClustercertError && error.code === 'unreachable-rate')
      return nearTenPercent(unlabelled, percent + 1);
    throw error;
  }
}

/** The Brier score of each way of choosing the exponent. Only `labels` sees any true group, and only of a few rows. */
async function brierScores({ rows, truth, k }: LabelledSet, partitioner: Partitioner): Promise<number[]> {
  const options = { ...COMMON, partitioner, k, scorer: silhouette() };
  const plain = await assess(rows, { ...options, truth });
  const shown = new Set(createRandom(1).sample(truth.length, LABELLED_ROWS));
  const few = await assess(rows, {
    ...options,
    truth: truth.map((group, row) => (shown.has(row) ? group : null)),
    calibrate: 'labels',
  });
  const results = [
    plain,
    await reassess(plain, { exponent: await nearTenPercent(await assess(rows, options)) }),
    await reassess(plain, { exponent: few.summary.exponent }),
    await reassess(plain, { calibrate: 'stability' }),
    await reassess(plain, { calibrate: 'stability', subsampleFraction: 0.5 }),
  ];
  // A hard label scores 2 when it is wrong, and 0 when it is right.
  const hard = (2 * (plain.summary.truth?.misclassified ?? Number.NaN)) / truth.length;
  return [hard, ...results.map(({ summary }) => summary.brier ?? Number.NaN)];
}

async function baselineScores({ rows, truth, k }: LabelledSet): Promise<number[]> {
  const baselines = [fanny(), gaussian()];
  const { methods } = await compare(rows, {
    ...COMMON,
    partitioner: hierarchical(),
    k,
    truth,
    scorers: [silhouette()],
    baselines,
  });
  return baselines.map(({ name }) => methods.find((method) => method.name === name)?.brier ?? Number.NaN);
}

/** The mean certainty of 300 uniform rows in 3 clusters, over five seeded data sets. */
async function noiseCertainty(partitioner: Partitioner, dimensions: number): Promise<number> {
  const seeds = [1, 2, 3, 4, 5];
  let total = 0;
  for (const seed of seeds) {
    const { uniform } = createRandom(seed);
    const rows = Array.from({ length: 300 }, () => Array.from({ length: dimensions }, uniform));
    total += (
      await assess(rows, { ...COMMON, partitioner, k: 3, scorer: silhouette(), calibrate: 'stability' })
    ).summary.meanCertainty;
  }
  return total / seeds.length;
}

const columnMeans = (rows: readonly number[][]): number[] =>
  rows[0].map((_, at) => rows.reduce((sum, row) => sum + row[at], 0) / rows.length);
const line = (title: string, values: readonly number[]): string[] => [
  title,
  ...values.map((value) => value.toFixed(3)),
];

/** Brier scores on public labelled data, by data set and by partitioner, and what stability makes of noise. */
export async function calibrationTables(folder: string): Promise<string> {
  const sets = await loadSets(folder);
  const dimensions = [2, 5, 10, 20];
  const [scores, noise, baselines]: [number[][][], number[][], number[][]] = [[], [], []];
  for (const partitioner of Object.values(PARTITIONERS)) {
    const [bySet, byDimension]: [number[][], number[]] = [[], []];
    for (const set of sets) bySet.push(await brierScores(set, partitioner));
    for (const count of dimensions) byDimension.push(await noiseCertainty(partitioner, count));
    scores.push(bySet);
    noise.push(byDimension);
  }
  for (const set of sets) baselines.push(await baselineScores(set));
  const ward = scores[0].map((row, set) => [...row, ...baselines[set]]);
  const names = Object.keys(PARTITIONERS);
  const means = (title: string, rows: number[][]): string[][] => [
    line(`${title}, all ${sets.length}`, columnMeans(rows)),
    line(
      `${title}, without ${MISCLUSTERED}`,
      columnMeans(rows.filter((_, set) => sets[set].name !== MISCLUSTERED)),
    ),
  ];
  return [
    markdownTable(
      ['data', ...WAYS, 'FANNY', 'Gaussian'],
      [...sets.map(({ name }, set) => line(name, ward[set])), ...means('**mean**', ward)],
    ),
    markdownTable(
      ['mean', ...WAYS],
      names.flatMap((name, at) => (at > 0 ? means(name, scores[at]) : [])),
    ),
    markdownTable(
      ['partitioner', ...dimensions.map((count) => `${count} columns`)],
      names.map((name, at) => line(name, noise[at])),
    ),
  ].join('\n\n');
}
