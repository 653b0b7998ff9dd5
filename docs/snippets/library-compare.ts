import { readFile } from 'node:fs/promises';
import { fanny, gaussian } from '@clustercert/baselines';
import { compare } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { pam } from '@clustercert/partitioners';
import { dissimilarity, silhouette } from '@clustercert/scorers';

const iris = await readData(await readFile('iris.csv'), { truth: 'species' });

const { methods, disagreements } = await compare(iris.data, {
  dissimilarity: euclidean(),
  partitioner: pam(),
  k: 3,
  truth: iris.truth,
  scorers: [silhouette(), dissimilarity()],
  baselines: [fanny(), gaussian()],
});

for (const { name, brier } of methods) console.log(name, brier);
console.log('The methods differ most on row', disagreements[0].id);
