import { readFile } from 'node:fs/promises';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { chooseK } from '@clustercert/selection';

const { data } = await readData(await readFile('iris.csv'), {
  exclude: ['species'],
});
const { picks } = await chooseK(data, {
  dissimilarity: euclidean(),
  k: { from: 2, to: 4 },
});
console.log(picks.silhouette, picks.calinskiHarabasz); // → 2 3
