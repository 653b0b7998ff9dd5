import { readFile } from 'node:fs/promises';
import { readData } from '@clustercert/io';

const { data, labels } = await readData(await readFile('penguins.csv'), {
  labels: 'species',
  exclude: ['year'],
});
console.log(data.size, labels?.[0]); // → 344 Adelie
