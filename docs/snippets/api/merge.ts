import { assessShard, merge } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

const rows = [[1], [2], [4], [8], [9], [11]];
const job = {
  dissimilarity: euclidean(),
  labels: [1, 1, 1, 2, 2, 2],
  scorer: silhouette(),
};
const first = await assessShard(rows, {
  ...job,
  shard: { index: 1, count: 2 },
});
const second = await assessShard(rows, {
  ...job,
  shard: { index: 2, count: 2 },
});

const result = await merge([first, second]);
console.log(result.rows.length); // → 6
