import { readFile } from 'node:fs/promises';
import { gaussian } from '@clustercert/baselines';
import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { silhouette } from '@clustercert/scorers';

const { data } = await readData(await readFile('iris.csv'), {
  exclude: ['species'],
});
const { method } = await assess(data, {
  dissimilarity: euclidean(),
  partitioner: gaussian(),
  k: 3,
  scorer: silhouette(),
});
console.log(method.partitioner?.details?.model); // → VEV
