import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';

const rows = [[1], [2], [3], [6], [10], [11], [12]];
const result = await assess(rows, {
  dissimilarity: euclidean(),
  partitioner: pam(),
  k: 2,
  scorer: silhouette(),
});

const { cluster, certainty, ambiguous } = result.rows[3];
console.log(cluster, certainty?.toFixed(2), ambiguous); // → 1 0.60 true
