import { readFile, writeFile } from 'node:fs/promises';
import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { readData } from '@clustercert/io';
import { mapPlot, toSvg } from '@clustercert/report';
import { silhouette } from '@clustercert/scorers';

const { data, labels } = await readData(await readFile('iris.csv'), {
  labels: 'species',
});
const result = await assess(data, {
  dissimilarity: euclidean(),
  labels,
  scorer: silhouette(),
});
await writeFile('map.svg', await toSvg(await mapPlot(result)));
