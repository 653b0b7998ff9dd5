import { writeFile } from 'node:fs/promises';
import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { membershipPlot, toSvg } from '@clustercert/report';
import { silhouette } from '@clustercert/scorers';

const result = await assess([[1], [2], [4], [8], [9]], {
  dissimilarity: euclidean(),
  labels: ['low', 'low', 'low', 'high', 'high'],
  scorer: silhouette(),
});
await writeFile(
  'bars.svg',
  await toSvg(membershipPlot(result), { width: 500, theme: 'auto' }),
);
