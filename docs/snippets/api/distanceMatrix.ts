import { assess } from '@clustercert/core';
import { distanceMatrix } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

// The pairs a–b, a–c, a–d, b–c, b–d and c–d.
const distances = distanceMatrix([1, 5, 7, 4, 6, 2], {
  ids: ['a', 'b', 'c', 'd'],
});

const { rows } = await assess(distances, {
  labels: [1, 1, 2, 2],
  scorer: silhouette(),
});
console.log(rows[2].id, rows[2].certainty?.toFixed(2)); // → c 0.78
