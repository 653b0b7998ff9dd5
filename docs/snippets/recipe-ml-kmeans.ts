import { assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';
import { kmeans } from 'ml-kmeans';

const points = [1, 2, 3, 6, 10, 11, 12].map((x) => [x, x % 2]);
const { clusters } = kmeans(points, 2, { seed: 1 });

const { rows } = await assess(points, {
  dissimilarity: euclidean(),
  labels: clusters,
  scorer: silhouette(),
});
console.log(...rows.map((row) => row.certainty?.toFixed(2)));
