import { assess, createModel, predict } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

const result = await assess([[1], [2], [4], [8], [9]], {
  dissimilarity: euclidean(),
  labels: ['low', 'low', 'low', 'high', 'high'],
  scorer: silhouette(),
});
const { rows } = await predict(createModel(result), [[7]]);
console.log(rows[0].cluster, rows[0].certainty?.toFixed(2)); // → high 0.84
