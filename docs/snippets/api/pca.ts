import { readFile } from 'node:fs/promises';
import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { pca } from '@clustercert/ordination';
import { silhouette } from '@clustercert/scorers';

const { data, labels } = await readData(await readFile('iris.csv'), {
  labels: 'species',
});
const { summary } = await assess(data, {
  reduce: pca({ dimensions: 2 }),
  dissimilarity: euclidean(),
  labels,
  scorer: silhouette(),
});
console.log(summary.meanSilhouette.toFixed(2)); // → 0.53
