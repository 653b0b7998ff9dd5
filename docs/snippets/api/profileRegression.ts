import { readFile } from 'node:fs/promises';
import { assess } from '@clustercert/core';
import { readData } from '@clustercert/io';
import { profileRegression } from '@clustercert/profile-regression';
import { silhouette } from '@clustercert/scorers';

const { data, labels } = await readData(await readFile('votes-60.csv'), {
  labels: 'party',
});
const { method } = await assess(data, {
  dissimilarity: profileRegression(),
  labels,
  scorer: silhouette(),
});
console.log(method.dissimilarity?.details?.converged); // → true
