import { readFile } from 'node:fs/promises';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { chooseK, NO_CLUSTERS, testStructure } from '@clustercert/selection';

const { data } = await readData(await readFile('iris.csv'), { exclude: ['species'] });
const dissimilarity = euclidean();

const { clustered, evidence } = await testStructure(data, { dissimilarity });
console.log(clustered ? `Evidence of clusters: ${evidence.toFixed(1)}` : NO_CLUSTERS);

const { suggested, picks, candidates } = await chooseK(data, { dissimilarity, k: { from: 2, to: 6 } });
console.log(suggested, picks, candidates[0]);
