import { readFile } from 'node:fs/promises';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { testStructure } from '@clustercert/selection';

const { data } = await readData(await readFile('iris.csv'), {
  exclude: ['species'],
});
const { clustered } = await testStructure(data, { dissimilarity: euclidean() });
console.log(clustered); // → true
