import { consensus } from '@clustercert/calibrators';
import { assess, createRandom, reassess } from '@clustercert/core';
import { hierarchical } from '@clustercert/partitioners';
import { brier, columnMeans, line, METHODS, mean, PARTITIONERS } from './calibration-scores.js';
import { markdownTable } from './markdown.js';

const SEEDS = [1, 2, 3, 4, 5];
const K = 3;

/** The mean over the seeds of each value that a trial gives. */
async function overSeeds(trial: (seed: number) => Promise<number[]>): Promise<number[]> {
  const found: number[][] = [];
  for (const seed of SEEDS) found.push(await trial(seed));
  return columnMeans(found);
}

/** 600 rows in three spherical clusters of unit variance, each `apart` from the others, clustered by Ward's method. */
async function gaussianTrial(apart: number, columns: number, seed: number): Promise<number[]> {
  const { normal } = createRandom(seed);
  const offset = apart / Math.SQRT2;
  const truth = Array.from({ length: 600 }, (_, row) => row % K);
  const rows = truth.map((group) =>
    Array.from({ length: columns }, (_, at) => normal() + (at === group ? offset : 0)),
  );
  const posteriorErrors = rows.map((row, at) => {
    const odds = row.slice(0, K).map((value) => Math.exp(offset * value));
    const total = odds.reduce((sum, value) => sum + value);
    return odds.reduce((sum, value, group) => sum + (value / total - Number(group === truth[at])) ** 2, 0);
  });
  const plain = await assess(rows, { ...METHODS, partitioner: hierarchical(), k: K, truth });
  const calibrated = await reassess(plain, { calibrate: consensus() });
  return [calibrated.summary.meanCertainty, brier(calibrated), mean(posteriorErrors), brier(plain)];
}

export async function gaussianTable(): Promise<string> {
  const lines: string[][] = [];
  for (const apart of [4, 10]) {
    for (const columns of [3, 10, 20, 50]) {
      lines.push(
        line(
          `${apart} apart, ${columns} columns`,
          await overSeeds((seed) => gaussianTrial(apart, columns, seed)),
        ),
      );
    }
  }
  return markdownTable(
    ['Gaussian clusters', 'mean certainty', 'Brier score', "true posterior's", "exponent 1's"],
    lines,
  );
}

/** The mean certainty of 300 uniform rows in 3 clusters. */
export async function noiseTable(): Promise<string> {
  const widths = [2, 5, 10, 20];
  const lines: string[][] = [];
  for (const [way, calibrate] of [
    ['stability', 'stability'],
    ['consensus', consensus()],
  ] as const) {
    for (const [name, partitioner] of Object.entries(PARTITIONERS)) {
      const certainties = await overSeeds(async (seed) => {
        const found: number[] = [];
        for (const columns of widths) {
          const { uniform } = createRandom(seed);
          const rows = Array.from({ length: 300 }, () => Array.from({ length: columns }, uniform));
          found.push(
            (await assess(rows, { ...METHODS, scale: true, partitioner, k: K, calibrate })).summary
              .meanCertainty,
          );
        }
        return found;
      });
      lines.push(line(`${way}, ${name}`, certainties));
    }
  }
  return markdownTable(['uniform noise', ...widths.map((count) => `${count} columns`)], lines);
}
