import { assess, ClustercertError } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';

try {
  await assess([[1], [2], [8]], {
    dissimilarity: euclidean(),
    partitioner: pam(),
    k: 5,
    scorer: silhouette(),
  });
} catch (error) {
  if (!(error instanceof ClustercertError)) throw error;
  console.log(error.code); // → invalid-k
}
