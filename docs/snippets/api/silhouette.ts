import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

const result = await assess([[1], [2], [4], [8], [9]], {
  dissimilarity: euclidean(),
  labels: ['low', 'low', 'low', 'high', 'high'],
  scorer: silhouette(),
});
console.log(result.rows[2].probabilities?.map((share) => share.toFixed(2)));
// → [ '0.72', '0.28' ]
