import { assess } from '@clustercert/core';
import { distanceMatrix } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

// The pairs a–b, a–c, a–d, b–c, b–d and c–d.
const distances = distanceMatrix([1, 5, 7, 4, 6, 2], { ids: ['a', 'b', 'c', 'd'] });

const result = await assess(distances, { labels: ['A', 'A', 'B', 'B'], scorer: silhouette() });
console.log(result.summary.partitionDisagreement);
