import { readFile } from 'node:fs/promises';
import { type Assessment, assess, reassess } from '@clustercert/core';
import { chord } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { hierarchical } from '@clustercert/partitioners';
import { dissimilarity, silhouette } from '@clustercert/scorers';

function printRow(...cells: (string | number | null | undefined)[]): void {
  console.log(cells.map((cell) => String(cell).padStart(12)).join(''));
}

function printScorer({ method, summary, rows, clusters }: Assessment): void {
  const { exponent, partitionDisagreement, threshold, truth } = summary;
  const ambiguous = rows.filter((row) => row.ambiguous).map(({ id }) => id);
  console.log(`\nThe ${method.scorer.name} scorer, tuned to 10% soft misclassification`);
  console.log(`  Exponent: ${exponent.toFixed(4)}`);
  console.log(`  Partition disagreement: ${(100 * partitionDisagreement).toFixed(1)}%`);
  console.log(`  Ambiguous, with certainty under ${threshold.toFixed(2)}: ${ambiguous.join(', ')}`);
  console.log("  Flowers outside their species' cluster:");
  printRow('flower', 'species', 'assigned', ...clusters.map((name) => `cluster ${name}`));
  for (const { id, truth: species, cluster, probabilities } of rows) {
    if (cluster === truth?.matches[truth.groups.indexOf(species ?? '')]) continue;
    printRow(id, species, cluster, ...(probabilities ?? []).map((share) => share.toFixed(2)));
  }
}

const { data, truth } = await readData(await readFile(process.argv[2] ?? 'iris.csv'), { truth: 'species' });

const bySilhouette = await assess(data, {
  dissimilarity: chord(),
  partitioner: hierarchical({ linkage: 'ward.D' }),
  k: 3,
  scorer: silhouette(),
  truth,
  targetRate: 0.1,
});
// The second scorer reuses the partition and the mean distances, and is tuned to the same rate.
const byDissimilarity = await reassess(bySilhouette, { scorer: dissimilarity() });

const { groups = [], counts = [] } = bySilhouette.summary.truth ?? {};
console.log("Ward's clusters of the chord distances, against the species");
printRow('cluster', ...groups);
for (const [at, name] of bySilhouette.clusters.entries()) printRow(name, ...counts[at]);

printScorer(bySilhouette);
printScorer(byDissimilarity);
