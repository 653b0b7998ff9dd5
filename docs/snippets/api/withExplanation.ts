import { readFile } from 'node:fs/promises';
import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { withExplanation } from '@clustercert/explain';
import { readData } from '@clustercert/io';
import { silhouette } from '@clustercert/scorers';

const { data, labels } = await readData(await readFile('iris.csv'), {
  labels: 'species',
});
const result = await assess(data, {
  dissimilarity: euclidean(),
  labels,
  scorer: silhouette(),
});

const [{ name, profile }] = withExplanation(result).summary.clusters;
console.log(name, profile?.[0].column); // → setosa petal_length
