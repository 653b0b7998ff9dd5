import { fanny, gaussian } from '@clustercert/baselines';
import { consensus } from '@clustercert/calibrators';
import { assess, compare, createRandom, type Partitioner, reassess } from '@clustercert/core';
import { hierarchical } from '@clustercert/partitioners';
import {
  brier,
  columnMeans,
  hardBrier,
  line,
  METHODS,
  nearTenPercent,
  PARTITIONERS,
} from './calibration-scores.js';
import type { LabelledSet } from './calibration-sets.js';
import { markdownTable } from './markdown.js';

const WAYS = [
  'hard labels',
  'exponent 1',
  '10% rate',
  'truth',
  'stability',
  'stability, halves',
  'consensus',
];
const LABELLED_ROWS = 30;
/** Its clusters follow body size and not its true groups, which no exponent can mend. Means are given with and without it. */
const MISCLUSTERED = 'crabs';

/** The Brier score of each calibration. Only `truth` sees any true group, and only of a few rows. */
async function brierScores(
  { rows, truth, k, scale }: LabelledSet,
  partitioner: Partitioner,
): Promise<number[]> {
  const options = { ...METHODS, partitioner, k, scale };
  const plain = await assess(rows, { ...options, truth });
  const shown = new Set(createRandom(1).sample(truth.length, LABELLED_ROWS));
  const few = await assess(rows, {
    ...options,
    truth: truth.map((group, row) => (shown.has(row) ? group : null)),
    calibrate: 'truth',
  });
  const results = [
    plain,
    await reassess(plain, { exponent: await nearTenPercent(await assess(rows, options)) }),
    await reassess(plain, { exponent: few.summary.exponent }),
    await reassess(plain, { calibrate: 'stability' }),
    await reassess(plain, { calibrate: 'stability', subsampleFraction: 0.5 }),
    await reassess(plain, { calibrate: consensus() }),
  ];
  return [hardBrier(plain), ...results.map(brier)];
}

async function baselineScores({ rows, truth, k, scale }: LabelledSet): Promise<number[]> {
  const baselines = [fanny(), gaussian()];
  const { dissimilarity, scorer } = METHODS;
  const { methods } = await compare(rows, {
    dissimilarity,
    scale,
    partitioner: hierarchical(),
    k,
    truth,
    scorers: [scorer],
    baselines,
  });
  return baselines.map(({ name }) => methods.find((method) => method.name === name)?.brier ?? Number.NaN);
}

/** Brier scores of every calibration: by data set under Ward's method, and then by partitioner. */
export async function wayTables(sets: readonly LabelledSet[]): Promise<string[]> {
  const [scores, baselines]: [number[][][], number[][]] = [[], []];
  for (const partitioner of Object.values(PARTITIONERS)) {
    const bySet: number[][] = [];
    for (const set of sets) bySet.push(await brierScores(set, partitioner));
    scores.push(bySet);
  }
  for (const set of sets) baselines.push(await baselineScores(set));
  const ward = scores[0].map((row, set) => [...row, ...baselines[set]]);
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
      Object.keys(PARTITIONERS).flatMap((name, at) => (at > 0 ? means(name, scores[at]) : [])),
    ),
  ];
}
