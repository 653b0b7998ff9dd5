import { consensus } from '@clustercert/calibrators';
import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

const rows = [[1], [2], [3], [4], [10], [11], [12], [13]];
const labels = ['low', 'low', 'low', 'low', 'high', 'high', 'high', 'low'];

const result = await assess(rows, {
  dissimilarity: euclidean(),
  labels,
  scorer: silhouette(),
  calibrate: consensus(),
});

const misplaced = result.rows.filter(({ cluster, likeliest }) => likeliest !== cluster);
console.log(misplaced.map(({ id }) => id));
