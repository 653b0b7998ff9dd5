import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';
import { agnes } from 'ml-hclust';

const points = [1, 2, 3, 6, 10, 11, 12].map((x) => [x, x % 2]);
const branches = agnes(points, { method: 'average' }).group(2).children;

const labels = new Int32Array(points.length);
for (const [cluster, branch] of branches.entries()) {
  for (const row of branch.indices()) labels[row] = cluster;
}

const { rows } = await assess(points, { dissimilarity: euclidean(), labels, scorer: silhouette() });
console.log(rows.map(({ certainty }) => certainty?.toFixed(2)).join(' '));
