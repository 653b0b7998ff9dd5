import { annotate, assess } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

const rows = [[1], [2], [4], [8], [9]];
const result = await assess(rows, {
  dissimilarity: euclidean(),
  labels: [1, 1, 1, 2, 2],
  scorer: silhouette(),
});

const noted = annotate(result, { warnings: ['These are pilot data.'] });
console.log(noted.warnings[0]); // → These are pilot data.
