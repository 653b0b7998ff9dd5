import { assess, reassess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

const result = await assess([[1], [2], [4], [8], [9]], {
  dissimilarity: euclidean(),
  labels: ['low', 'low', 'low', 'high', 'high'],
  scorer: silhouette(),
});
const sharper = await reassess(result, { exponent: 3 });

console.log(result.rows[2].certainty?.toFixed(2)); // → 0.72
console.log(sharper.rows[2].certainty?.toFixed(2)); // → 0.95
