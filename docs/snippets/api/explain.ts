import { readFile } from 'node:fs/promises';
import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { explain } from '@clustercert/explain';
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

const { profiles, reasons } = explain(result, { rows: [106] });
console.log(result.clusters[0], profiles[0]?.[0].column);
// → setosa petal_length
console.log(reasons.get(106)?.[0].column); // → sepal_length
