import { readFile } from 'node:fs/promises';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { suggestK } from '@clustercert/selection';

const { data } = await readData(await readFile('iris.csv'), {
  exclude: ['species'],
});
const { suggested } = await suggestK(data, { dissimilarity: euclidean() });
console.log(suggested); // → 3
