import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assessShard, toProbabilities } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { silhouette } from '@clustercert/scorers';
import { readColumns, requireAgreement } from './answers.js';
import { writeData } from './data.js';
import { markdownTable } from './markdown.js';
import { type Cost, clustercert, run, typical } from './process.js';

const SIZES = [100_000, 1_000_000];
/** The last job's result is the one whose sampling error is measured. */
const JOBS = {
  'Manhattan, exact': '--distance manhattan',
  'Euclidean, `--sample 500 --calibrate consensus`': '--sample 500 --calibrate consensus',
  'Euclidean, `--sample 500`': '--sample 500',
};
/** Every pair of a million rows would take many minutes, so the exact values of this many rows serve. */
const ROWS_CHECKED = 100_000;

/** The largest difference between the sampled probabilities in a result and the exact ones. */
async function samplingError(data: string, result: string, size: number): Promise<number> {
  const { data: table, labels } = await readData(readFileSync(data), { labels: 'cluster' });
  const shard = { index: 1, count: size / ROWS_CHECKED };
  const { affinities, clusters } = await assessShard(table, {
    dissimilarity: euclidean(),
    scorer: silhouette(),
    labels,
    shard,
  });
  const exact = toProbabilities(
    { rows: ROWS_CHECKED, columns: clusters.length, values: Float64Array.from(affinities) },
    1,
  ).values;
  const sampled = await readColumns(
    result,
    clusters.map((name) => `p_${name}`),
  );
  return requireAgreement(sampled.subarray(0, exact.length), exact, 1);
}

/** How time and memory grow from 100,000 rows of 20 columns to 1,000,000. */
export async function scaleTable(folder: string, repeats: number): Promise<string> {
  const result = join(folder, 'result.csv');
  const costs: Cost[][] = [];
  const errors = [];
  for (const rows of SIZES) {
    const data = await writeData(folder, { rows, columns: 20 });
    const measure = (flags: string): Cost =>
      typical(
        Array.from({ length: repeats }, () =>
          run(clustercert('score', data, '--labels', 'cluster', ...flags.split(' '), '-o', result)),
        ),
      );
    costs.push(Object.values(JOBS).map(measure));
    errors.push((await samplingError(data, result, rows)).toFixed(4));
  }
  const rows = Object.keys(JOBS).map((title, job) => {
    const [small, large] = costs.map((atSize) => atSize[job]);
    return [
      title,
      `${small.seconds.toFixed(2)} s`,
      `${large.seconds.toFixed(1)} s`,
      `${(large.seconds / small.seconds).toFixed(1)}×`,
      `${large.megabytes.toFixed(0)} MB`,
    ];
  });
  const table = markdownTable(
    ['job', '100,000 rows', '1,000,000 rows', 'growth', 'memory at 1,000,000'],
    rows,
  );
  return `${table}\n\nThe largest error in a sampled probability, over the first 100,000 rows: ${errors.join(' and ')}.`;
}
