import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { kmeans } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';

const rows = [[1], [2], [4], [8], [9]];
const result = await assess(rows, {
  dissimilarity: euclidean(),
  partitioner: kmeans({ starts: 25 }),
  k: 2,
  scorer: silhouette(),
});
console.log(result.rows.map((row) => row.cluster).join(' ')); // → 1 1 1 2 2
