import { assessShard } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

const shard = await assessShard([[1], [2], [4], [8], [9], [11]], {
  dissimilarity: euclidean(),
  labels: [1, 1, 1, 2, 2, 2],
  scorer: silhouette(),
  shard: { index: 2, count: 3 },
});
console.log(shard.ids); // → [ '3', '4' ]
