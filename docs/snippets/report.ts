import { writeFile } from 'node:fs/promises';
import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { pam } from '@clustercert/partitioners';
import { assessmentReport, mapPlot, toSvg } from '@clustercert/report';
import { silhouette } from '@clustercert/scorers';

const rows = [0, 1, 2, 4, 7, 8, 9].map((x) => [x, x % 3]);
const result = await assess(rows, {
  dissimilarity: euclidean(),
  partitioner: pam(),
  k: 2,
  scorer: silhouette(),
});

await writeFile('points.html', await assessmentReport(result, { title: 'Seven points' }));
await writeFile('points.svg', await toSvg(await mapPlot(result), { width: 500 }));
