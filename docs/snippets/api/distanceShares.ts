import { readFile } from 'node:fs/promises';
import { distanceShares } from '@clustercert/diagnostics';
import { readData } from '@clustercert/io';

const { data } = await readData(await readFile('iris.csv'), {
  exclude: ['species'],
});
const { shares } = distanceShares(data);
console.log(shares[2].column, shares[2].share.toFixed(2));
// → petal_length 0.68
