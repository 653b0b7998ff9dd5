import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';
import { agnes } from 'ml-hclust';

const points = [1, 2, 3, 6, 10, 11, 12].map((x) => [x, x % 2]);
const tree = agnes(points, { method: 'average' });

const labels = new Int32Array(points.length);
for (const [cluster, branch] of tree.group(2).children.entries()) {
  for (const row of branch.indices()) labels[row] = cluster;
}

const { rows } = await assess(points, {
  dissimilarity: euclidean(),
  labels,
  scorer: silhouette(),
});
console.log(...rows.map((row) => row.certainty?.toFixed(2)));
