import { assess, ClustercertError } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { silhouette } from '@clustercert/scorers';

const rows = Array.from({ length: 20_000 }, (_, row) => [row % 101, row % 7]);

try {
  const { summary } = await assess(rows, {
    dissimilarity: euclidean(),
    labels: rows.map(([x]) => (x < 50 ? 'low' : 'high')),
    scorer: silhouette(),
    signal: AbortSignal.timeout(100),
    onProgress: ({ stage, done, total }) => console.log(stage, done / total),
  });
  console.log(summary.meanCertainty);
} catch (error) {
  const late = error instanceof ClustercertError && error.code === 'aborted';
  if (!late) throw error;
  console.log('Out of time.');
}
