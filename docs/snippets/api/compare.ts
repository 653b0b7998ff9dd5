import { readFile } from 'node:fs/promises';
import { fanny } from '@clustercert/baselines';
import { compare } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';

const { data, truth } = await readData(await readFile('iris.csv'), {
  truth: 'species',
});
const comparison = await compare(data, {
  dissimilarity: euclidean(),
  partitioner: pam(),
  k: 3,
  truth,
  scorers: [silhouette()],
  baselines: [fanny()],
});
console.log(
  comparison.methods
    .map(({ name, brier }) => `${name} ${brier?.toFixed(2)}`)
    .join(', '),
);
// → silhouette 0.20, fanny 0.20
