import { consensus } from '@clustercert/calibrators';
import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

const { rows } = await assess([[1], [2], [3], [4], [10], [11], [12], [13]], {
  dissimilarity: euclidean(),
  labels: ['low', 'low', 'low', 'low', 'high', 'high', 'high', 'low'],
  scorer: silhouette(),
  calibrate: consensus(),
});
console.log(rows[7].cluster, rows[7].likeliest); // → low high
